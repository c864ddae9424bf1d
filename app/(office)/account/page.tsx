import { found } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { CurrentPasswordField } from '@/app/_ui/form/current-password-field';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { NewPasswordFields } from '@/app/_ui/form/new-password-fields';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { findAccount } from '@/lib/auth/list-accounts';
import { changeOwnPassword } from './actions';
import { SecondFactor } from './second-factor';

export default guardedPage('office.view', async ({ db, clock, user, t }) => {
  const { hasTotp, recoveryCodesLeft } = found(await findAccount(db, clock.now(), { id: user.id }));
  return (
    <>
      <PageHeader title={t('access.account')}>
        <DialogForm label={t('access.changePassword')} action={changeOwnPassword} submit={t('ui.form.save')}>
          <CurrentPasswordField />
          <NewPasswordFields />
        </DialogForm>
      </PageHeader>
      <Section>
        <Facts
          facts={[
            [t('access.name'), user.name],
            [t('access.email'), user.email],
            [t('access.role'), t(`access.roles.${user.role}`)],
          ]}
        />
      </Section>
      <Section title={t('access.totp.title')} description={t('access.totp.description')}>
        <SecondFactor isOn={hasTotp} codesLeft={recoveryCodesLeft} />
      </Section>
    </>
  );
});
