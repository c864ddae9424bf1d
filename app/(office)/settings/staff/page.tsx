import { Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Instant } from '@/app/_ui/values';
import { listStaff } from '@/lib/auth/list-accounts';
import { STAFF_ROLES } from '@/lib/auth/staff/staff-member';
import { findMailServer } from '@/lib/delivery/mail-server';
import { SettingsHeader } from '../settings-header';
import { AccountState } from './account-state';
import { invite } from './actions';
import { InvitationDialog } from './invitation-dialog';
import { MemberActions } from './member-actions';
import { StaffFields } from './staff-fields';

export default guardedPage('users.manage', async ({ db, clock, t, query }) => {
  const staff = await listStaff(db, clock.now(), readFilters(query, {}).page);
  const hasMailServer = (await findMailServer(db)) !== null;
  return (
    <>
      <SettingsHeader title={t('access.staff.title')}>
        <InvitationDialog
          label={t('access.staff.invite')}
          action={invite}
          defaults={{ role: 'agent' }}
          button={{ variant: 'filled' }}
          hasMailServer={hasMailServer}
        >
          <StaffFields />
        </InvitationDialog>
      </SettingsHeader>
      <Section>
        <Table
          label={t('access.staff.title')}
          rows={staff.rows}
          rowKey={({ id }) => id}
          columns={[
            {
              header: t('access.name'),
              cell: ({ name, email }) => (
                <>
                  {name}
                  <Text c="dimmed" size="xs">
                    {email}
                  </Text>
                </>
              ),
            },
            { header: t('access.role'), cell: ({ role }) => t(`access.roles.${role}`) },
            { header: t('ui.status'), cell: (account) => <AccountState account={account} /> },
            { header: t('access.totp.title'), cell: ({ hasTotp }) => t(`access.totp.${hasTotp ? 'on' : 'off'}`) },
            {
              header: t('access.lastSignIn'),
              cell: ({ lastSignInAt }) => (lastSignInAt ? <Instant value={lastSignInAt} /> : t('access.never')),
            },
            {
              header: t('access.staff.actions'),
              cell: (account) => <MemberActions account={account} hasMailServer={hasMailServer} />,
            },
          ]}
        />
        <Pagination of={staff} query={query} />
      </Section>
      <Section title={t('access.staff.rolesTitle')}>
        <Facts facts={STAFF_ROLES.map((role) => [t(`access.roles.${role}`), t(`access.staff.may.${role}`)])} />
      </Section>
    </>
  );
});
