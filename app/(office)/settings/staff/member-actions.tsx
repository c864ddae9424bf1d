import { Group, Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import type { Account } from '@/lib/auth/list-accounts';
import { edit, inviteAgain, resetSecondFactor, setDisabled } from './actions';
import { InvitationDialog } from './invitation-dialog';
import { StaffFields } from './staff-fields';

export function MemberActions({ account, hasMailServer }: { account: Account; hasMailServer: boolean }) {
  const t = useTranslations('access.staff');
  const { id: userId, name, email, role, state, hasTotp } = account;
  const isDisabled = state === 'disabled';
  const dialog = (deed: 'edit' | 'newLink' | 'resetTotp' | 'disable' | 'enable') => {
    const title = `${t(deed)}: ${name}`;
    return { label: t(deed), title, button: { size: 'compact-sm', 'aria-label': title }, fixed: { userId } };
  };
  const toggle = isDisabled ? 'enable' : 'disable';
  return (
    <Group gap={6} wrap={hasTotp ? 'wrap' : 'nowrap'}>
      <DialogForm {...dialog('edit')} action={edit} defaults={{ name, email, role }} submit={t('save')}>
        <StaffFields />
        <Text c="dimmed">{t('editHelp')}</Text>
      </DialogForm>
      {!isDisabled && (
        <InvitationDialog {...dialog('newLink')} action={inviteAgain} hasMailServer={hasMailServer}>
          <Text>{t('newLinkHelp')}</Text>
        </InvitationDialog>
      )}
      {hasTotp && (
        <DialogForm {...dialog('resetTotp')} action={resetSecondFactor} submit={t('resetTotp')} danger>
          <Text>{t('resetTotpHelp')}</Text>
        </DialogForm>
      )}
      <DialogForm
        {...dialog(toggle)}
        action={setDisabled}
        fixed={{ userId, disabled: !isDisabled }}
        submit={t(toggle)}
        danger={!isDisabled}
      >
        <Text>{t(`${toggle}Help`)}</Text>
      </DialogForm>
    </Group>
  );
}
