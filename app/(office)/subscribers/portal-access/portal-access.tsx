import { Group, Text } from '@mantine/core';
import { Facts } from '@/app/_ui/facts';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { TextField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { Instant } from '@/app/_ui/values';
import { findAccount } from '@/lib/auth/list-accounts';
import { can } from '@/lib/auth/permissions';
import { findMailServer } from '@/lib/delivery/mail-server';
import { AccountState } from '../../settings/staff/account-state';
import { InvitationDialog } from '../../settings/staff/invitation-dialog';
import type { SectionProps } from '../[id]/section-props';
import { invite, withdraw } from './actions';

export async function PortalAccess({ visit: { db, clock, user, t }, subscriber }: SectionProps) {
  if (subscriber.anonymisedOn) return null;
  const fixed = { subscriberId: subscriber.id };
  const [account, mailServer] = await Promise.all([findAccount(db, clock.now(), fixed), findMailServer(db)]);
  return (
    <Section title={t('access.portal.title')}>
      {account ? (
        <Facts
          facts={[
            [t('access.portal.signsInAs'), account.email],
            [t('ui.status'), <AccountState key="state" account={account} />],
            [t('access.lastSignIn'), account.lastSignInAt && <Instant value={account.lastSignInAt} />],
          ]}
        />
      ) : (
        <Text c="dimmed">{t('access.portal.none')}</Text>
      )}
      {can(user, 'portal.invite') && (
        <Group gap="xs">
          <InvitationDialog
            label={t(account ? 'access.portal.inviteAgain' : 'access.portal.invite')}
            action={invite}
            fixed={fixed}
            defaults={{ email: account?.email ?? subscriber.email ?? '' }}
            hasMailServer={mailServer !== null}
          >
            <TextField
              name="email"
              type="email"
              label={t('access.email')}
              description={t(account ? 'access.portal.againHelp' : 'access.portal.emailHelp')}
              autoComplete="off"
              data-autofocus
            />
          </InvitationDialog>
          {account && (
            <DialogForm
              label={t('access.portal.withdraw')}
              action={withdraw}
              fixed={fixed}
              submit={t('access.portal.withdraw')}
              danger
            >
              <Text>{t('access.portal.withdrawHelp')}</Text>
            </DialogForm>
          )}
        </Group>
      )}
    </Section>
  );
}
