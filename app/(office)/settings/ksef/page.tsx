import { guardedPage } from '@/app/_guard/guarded-page';
import { CheckboxField, SelectField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { describeCredentials } from '@/lib/ksef/secrets';
import { ENVIRONMENTS, ksefSettings, SIGN_IN_METHODS } from '@/lib/ksef/settings';
import { SettingsHeader } from '../settings-header';
import { saveSettings, trySigningIn } from './actions';
import { CredentialsTable } from './credentials';
import { EnvironmentFields } from './environment-fields';

const CHOICES = ['isOn', 'sendsAtOnce', 'includesConsumers'] as const;

export default guardedPage('settings.edit', async ({ db, clock, t }) => {
  const [settings, credentials] = await Promise.all([ksefSettings.get(db), describeCredentials(db)]);
  return (
    <>
      <SettingsHeader title={t('ksefSettings.title')} description={t('ksefSettings.description')} />
      <Notice tone="info">{t('ksefSettings.untried')}</Notice>
      <Section title={t('ksefSettings.access')} description={t('ksefSettings.accessHelp')}>
        <CredentialsTable credentials={credentials} today={clock.today()} />
      </Section>
      <Section title={t('ksefSettings.sending')}>
        <Form action={saveSettings} defaults={settings} submit={t('ui.form.save')} done={t('ksefSettings.saved')}>
          <EnvironmentFields
            options={ENVIRONMENTS.map((value) => ({ value, label: t(`ksefSettings.environments.${value}`) }))}
            labels={{
              environment: t('ksefSettings.environment'),
              blank: t('ksefSettings.notChosen'),
              apiUrl: t('ksefSettings.apiUrl'),
              qrUrl: t('ksefSettings.qrUrl'),
            }}
          />
          <SelectField
            name="signInWith"
            label={t('ksefSettings.signInWith')}
            options={SIGN_IN_METHODS.map((value) => ({ value, label: t(`ksefSettings.credentials.${value}`) }))}
          />
          {CHOICES.map((name) => (
            <CheckboxField
              key={name}
              name={name}
              label={t(`ksefSettings.${name}`)}
              description={t(`ksefSettings.${name}Help`)}
            />
          ))}
        </Form>
      </Section>
      <Section title={t('ksefSettings.test')} description={t('ksefSettings.testHelp')}>
        <Form action={trySigningIn} submit={t('ksefSettings.runTest')} done={t('ksefSettings.testPassed')} />
      </Section>
    </>
  );
});
