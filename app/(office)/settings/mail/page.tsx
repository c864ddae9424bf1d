import { guardedPage } from '@/app/_guard/guarded-page';
import { ActionButton } from '@/app/_ui/form/action-button';
import { FieldRow, SelectField, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { loadDeliveryStatus } from '@/lib/delivery/delivery-status';
import { findMailServer, SECURITIES } from '@/lib/delivery/mail-server';
import { getSeller } from '@/lib/settings/seller';
import { SettingsHeader } from '../settings-header';
import { saveMailServer, sendTest, turnOffMail } from './actions';

export default guardedPage('settings.edit', async ({ db, user, t }) => {
  const [server, seller, { counts }] = await Promise.all([
    findMailServer(db),
    getSeller(db),
    loadDeliveryStatus(db, {}),
  ]);
  const securities = SECURITIES.map((value) => ({ value, label: t(`mailServer.securities.${value}`) }));
  return (
    <>
      <SettingsHeader title={t('mailServer.title')} description={t('mailServer.description')}>
        {server && <ActionButton action={turnOffMail}>{t('mailServer.turnOff')}</ActionButton>}
      </SettingsHeader>
      {!server && counts.email.waiting > 0 && (
        <Notice tone="info">
          <Link href="/outbox?status=waiting&channel=email">
            {t('mailServer.waiting', { count: counts.email.waiting })}
          </Link>
        </Notice>
      )}
      <Section title={t('mailServer.server')}>
        <Form
          action={saveMailServer}
          defaults={server ?? { port: 587, security: 'starttls', from: seller?.email }}
          submit={t('ui.form.save')}
          done={t('mailServer.saved')}
        >
          <TextField name="host" label={t('mailServer.host')} placeholder="smtp.example.com" />
          <FieldRow>
            <TextField name="port" inputMode="numeric" label={t('mailServer.port')} />
            <SelectField name="security" label={t('mailServer.security')} options={securities} />
          </FieldRow>
          <FieldRow>
            <TextField
              name="user"
              autoComplete="off"
              label={t('mailServer.user')}
              description={t('mailServer.userHelp')}
            />
            <TextField
              name="password"
              type="password"
              autoComplete="new-password"
              label={t('mailServer.password')}
              description={t(server?.user ? 'mailServer.passwordKept' : 'mailServer.passwordHelp')}
            />
          </FieldRow>
          <TextField name="from" type="email" label={t('mailServer.from')} description={t('mailServer.fromHelp')} />
        </Form>
      </Section>
      {server && (
        <Section title={t('mailServer.test')}>
          <Form
            action={sendTest}
            defaults={{ to: user.email }}
            submit={t('mailServer.sendTest')}
            done={t('mailServer.testSent')}
          >
            <TextField name="to" type="email" label={t('outbox.to')} />
          </Form>
        </Section>
      )}
    </>
  );
});
