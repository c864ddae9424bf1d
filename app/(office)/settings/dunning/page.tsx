import { guardedPage } from '@/app/_guard/guarded-page';
import { AmountField, CheckboxField, FieldRow, SelectField, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { APPROVAL_POINTS, type PeriodName, SHORTEST } from '@/lib/dunning/rules';
import { getRules } from '@/lib/dunning/settings';
import { SettingsHeader } from '../settings-header';
import { saveRules } from './actions';

const ROWS: PeriodName[][] = [
  ['overdueDays', 'postDays'],
  ['demandDays', 'blockDays'],
  ['secondNoticeDays', 'suspensionDays'],
  ['terminationDays', 'collectionDays'],
];

export default guardedPage('settings.edit', async ({ db, t }) => (
  <>
    <SettingsHeader title={t('dunning.settings.title')} description={t('dunning.settings.description')} />
    <Section>
      <Form
        action={saveRules}
        defaults={await getRules(db)}
        submit={t('ui.form.save')}
        done={t('dunning.settings.saved')}
      >
        <SelectField
          name="approvalFrom"
          label={t('dunning.settings.approvalFrom')}
          options={APPROVAL_POINTS.map((value) => ({ value, label: t(`dunning.settings.approvals.${value}`) }))}
        />
        <CheckboxField
          name="waitsForSending"
          label={t('dunning.settings.waitsForSending')}
          description={t('dunning.settings.waitsForSendingHint')}
        />
        <AmountField
          name="minimum"
          label={t('dunning.settings.minimum')}
          description={t('dunning.settings.minimumHint')}
        />
        {ROWS.map((names) => (
          <FieldRow key={names[0]}>
            {names.map((name) => (
              <TextField
                key={name}
                name={name}
                inputMode="numeric"
                label={t(`dunning.settings.periods.${name}`)}
                description={t('dunning.settings.atLeast', { days: SHORTEST[name] })}
              />
            ))}
          </FieldRow>
        ))}
      </Form>
    </Section>
  </>
));
