import { guardedPage } from '@/app/_guard/guarded-page';
import { AmountField, FieldRow, SelectField, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { LimitKind } from '@/lib/db/generated/enums';
import { LIMIT_ACTIONS, limitSettings } from '@/lib/limits/limit-settings';
import { SettingsHeader } from '../settings-header';
import { saveLimitSettings } from './actions';

export default guardedPage('settings.edit', async ({ db, t }) => (
  <>
    <SettingsHeader title={t('limits.section')} description={t('limits.settings.description')} />
    <Section>
      <Form
        action={saveLimitSettings}
        defaults={await limitSettings.get(db)}
        submit={t('ui.form.save')}
        done={t('limits.saved')}
      >
        {Object.values(LimitKind).map((kind) => (
          <SelectField
            key={kind}
            name={kind}
            label={t(`restrictions.causes.${kind}`)}
            description={t(`limits.settings.help.${kind}`)}
            options={LIMIT_ACTIONS.map((value) => ({ value, label: t(`limits.settings.actions.${value}`) }))}
          />
        ))}
        <FieldRow>
          <AmountField
            name="burstAmount"
            label={t('limits.settings.burstAmount')}
            description={t('limits.settings.burstAmountHelp')}
          />
          <TextField
            name="burstMinutes"
            inputMode="numeric"
            label={t('limits.settings.burstMinutes')}
            description={t('limits.settings.burstMinutesHelp')}
          />
        </FieldRow>
        <TextField
          name="staffEmail"
          type="email"
          label={t('limits.settings.staffEmail')}
          description={t('limits.settings.staffEmailHelp')}
        />
      </Form>
    </Section>
  </>
));
