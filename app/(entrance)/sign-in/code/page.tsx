import { redirect } from 'next/navigation';
import { guardedPage } from '@/app/_guard/guarded-page';
import { sessionToken } from '@/app/_guard/session';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { leadingTo, localPath } from '@/lib/auth/landing';
import { findUserAwaitingCode } from '@/lib/auth/sign-ins';
import { enterCode } from '../actions';

export default guardedPage('public', async ({ db, t, query }) => {
  const firstStep = leadingTo('/sign-in', query.next);
  if (!(await findUserAwaitingCode(db, await sessionToken()))) redirect(firstStep);
  return (
    <Section>
      <PageHeader title={t('access.totp.title')} description={t('access.totp.enterCode')} />
      <Form action={enterCode} fixed={{ next: localPath(query.next) ?? '' }} submit={t('access.signIn')}>
        <TextField
          name="code"
          label={t('access.totp.code')}
          description={t('access.totp.orRecoveryCode')}
          autoComplete="one-time-code"
          autoCapitalize="none"
          autoFocus
        />
      </Form>
      <Link href={firstStep}>{t('access.backToSignIn')}</Link>
    </Section>
  );
});
