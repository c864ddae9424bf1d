import { guardedPage } from '@/app/_guard/guarded-page';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { findMailServer } from '@/lib/delivery/mail-server';
import { askForLink } from './actions';

export default guardedPage('public', async ({ db, t, query }) => (
  <Section>
    <PageHeader title={t('access.reset.title')} />
    {!(await findMailServer(db)) ? (
      <Notice tone="info">{t('access.reset.noMail')}</Notice>
    ) : query.after === 'request' ? (
      <Notice tone="good">{t('access.reset.requested')}</Notice>
    ) : (
      <Form action={askForLink} submit={t('access.reset.submit')} next="/reset?after=request">
        <TextField
          name="email"
          type="email"
          label={t('access.email')}
          description={t('access.reset.help')}
          autoComplete="username"
          autoFocus
        />
      </Form>
    )}
    <Link href="/sign-in">{t('access.backToSignIn')}</Link>
  </Section>
));
