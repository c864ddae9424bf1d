import { Stack, Text, Title } from '@mantine/core';
import { changeOwnPassword } from '@/app/(office)/account/actions';
import { portalPage } from '@/app/_guard/portal';
import { Facts } from '@/app/_ui/facts';
import { CurrentPasswordField } from '@/app/_ui/form/current-password-field';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField, FieldRow, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { NewPasswordFields } from '@/app/_ui/form/new-password-fields';
import { PageHeader } from '@/app/_ui/page-header';
import { PartyFacts } from '@/app/_ui/party-facts';
import { Columns, Section } from '@/app/_ui/section';
import { formatDate } from '@/lib/calendar/dates';
import { loadOwnDetails } from '@/lib/portal/details';
import { MessageDialog } from '../help/message-dialog';
import { saveContact } from './actions';

export default portalPage(async ({ db, locale, subscriberId, t, user }) => {
  const details = await loadOwnDetails(db, subscriberId);
  const { ref, name, revision, eInvoiceConsent: givenOn } = details;
  const consentHelp = givenOn
    ? t('portal.account.consentGiven', { date: formatDate(givenOn, locale) })
    : t('portal.account.consentHelp');

  return (
    <>
      <PageHeader title={t('portal.account.title')} />
      <Columns>
        <Section title={t('portal.account.contact')}>
          <Form
            action={saveContact}
            fixed={{ revision }}
            defaults={{ ...details, eInvoiceConsent: givenOn !== null }}
            submit={t('ui.form.save')}
            done={t('portal.saved')}
          >
            <TextField name="email" type="email" autoComplete="email" label={t('portal.account.email')} />
            <TextField name="phone" type="tel" autoComplete="tel" label={t('portal.account.phone')} />
            <CheckboxField name="eInvoiceConsent" label={t('portal.account.consent')} description={consentHelp} />
            <div>
              <Title order={3}>{t('portal.account.postal')}</Title>
              <Text c="dimmed">{t('portal.account.postalHelp')}</Text>
            </div>
            <TextField name="postalName" autoComplete="name" label={t('portal.account.addressee')} />
            <TextField name="postalStreet" autoComplete="address-line1" label={t('ui.party.street')} />
            <FieldRow>
              <TextField name="postalPostcode" autoComplete="postal-code" label={t('ui.party.postcode')} />
              <TextField name="postalCity" autoComplete="address-level2" label={t('ui.party.city')} />
            </FieldRow>
          </Form>
        </Section>
        <Stack>
          <Section title={t('portal.account.onInvoices')}>
            <PartyFacts
              party={{ ...details, email: null }}
              before={[
                [t('portal.account.customer'), name],
                [t('portal.account.ref'), ref],
              ]}
            />
            <MessageDialog topic="details" />
          </Section>
          <Section title={t('portal.account.signIn')} description={t('portal.account.signInHelp')}>
            <Facts facts={[[t('portal.account.login'), user.email]]} />
            <DialogForm label={t('access.changePassword')} action={changeOwnPassword} submit={t('ui.form.save')}>
              <CurrentPasswordField />
              <NewPasswordFields />
            </DialogForm>
          </Section>
        </Stack>
      </Columns>
    </>
  );
});
