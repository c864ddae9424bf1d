import { redirect } from 'next/navigation';
import { guardedPage } from '@/app/_guard/guarded-page';
import { signedInUser } from '@/app/_guard/session';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { landingOf, localPath } from '@/lib/auth/landing';
import { hasAdministrator } from '@/lib/auth/setup-link';
import { enterPassword } from './actions';

export default guardedPage('public', async ({ db, t, query }) => {
  const user = await signedInUser();
  if (user) redirect(landingOf(user, query.next));
  return (
    <Section>
      <PageHeader title={t('access.signInTitle')} />
      {!(await hasAdministrator(db)) && <Notice tone="info">{t('access.notSetUp')}</Notice>}
      {query.after === 'password-change' && <Notice tone="good">{t('access.passwordChanged')}</Notice>}
      <Form action={enterPassword} fixed={{ next: localPath(query.next) ?? '' }} submit={t('access.signIn')}>
        <TextField name="email" type="email" label={t('access.email')} autoComplete="username" autoFocus />
        <TextField name="password" type="password" label={t('access.password')} autoComplete="current-password" />
      </Form>
      <Link href="/reset">{t('access.reset.forgotten')}</Link>
    </Section>
  );
});
