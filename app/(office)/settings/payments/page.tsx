import { guardedPage } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { virtualAccountOf, virtualAccounts } from '@/lib/settings/virtual-accounts';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { SettingsHeader } from '../settings-header';
import { savePrefix } from './actions';

export default guardedPage('settings.edit', async ({ db, t }) => {
  const { prefix, formerPrefixes } = await virtualAccounts.get(db);
  return (
    <>
      <SettingsHeader title={t('payments.settings.title')} description={t('payments.settings.description')} />
      <Section>
        <Form action={savePrefix} defaults={{ prefix }} submit={t('ui.form.save')} done={t('payments.settings.saved')}>
          <TextField
            name="prefix"
            inputMode="numeric"
            label={t('payments.settings.prefix')}
            description={t('payments.settings.hint')}
          />
        </Form>
        <Facts
          facts={[
            [t('payments.settings.example'), prefix && formatAccount(virtualAccountOf(prefix, 1))],
            [t('payments.settings.former'), formerPrefixes.join(', ')],
          ]}
        />
      </Section>
    </>
  );
});
