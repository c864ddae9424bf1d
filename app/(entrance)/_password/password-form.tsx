import { Group } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { NewPasswordFields } from '@/app/_ui/form/new-password-fields';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { findLinkHolder } from '@/lib/auth/links/one-time-links';
import { choosePassword } from './actions';

interface Props {
  visit: Visit<'public'>;
  purpose: 'invitation' | 'password_reset';
  token?: string;
}

/** What an invitation or a reset link opens. */
export async function PasswordForm({ visit: { db, clock, t }, purpose, token = '' }: Props) {
  const holder = await findLinkHolder(db, clock, { purpose, token });
  if (!holder) {
    return (
      <Section>
        <PageHeader title={t('access.setup.dead')} description={t(`access.link.dead.${purpose}`)} />
        <Group gap="xs">
          <ButtonLink href="/sign-in">{t('access.signIn')}</ButtonLink>
          <ButtonLink href="/reset" variant="default">
            {t('access.reset.forgotten')}
          </ButtonLink>
        </Group>
      </Section>
    );
  }
  return (
    <Section>
      <PageHeader title={t('access.link.title')} description={t('access.link.description')} />
      <Form
        action={choosePassword}
        fixed={{ purpose, token }}
        defaults={{ email: holder.email }}
        submit={t('access.link.submit')}
      >
        {/* A password manager saves it along with the password. */}
        <TextField name="email" label={t('access.email')} autoComplete="username" variant="filled" readOnly />
        <NewPasswordFields />
      </Form>
    </Section>
  );
}
