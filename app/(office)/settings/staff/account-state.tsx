import { Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { StatusBadge, type Tone } from '@/app/_ui/status';
import { Instant, Words } from '@/app/_ui/values';
import type { Account } from '@/lib/auth/list-accounts';

const TONES: Record<Account['state'], Tone> = {
  active: 'good',
  invited: 'info',
  lapsed: 'warning',
  disabled: 'neutral',
};

export function AccountState({ account: { state, invitation, mailFailure } }: { account: Account }) {
  const t = useTranslations('access');
  return (
    <>
      <StatusBadge tone={TONES[state]}>{t(`states.${state}`)}</StatusBadge>
      {invitation && (
        <Text c="dimmed" size="xs">
          {t(invitation.isUnsent ? 'invitation.unsentUntil' : 'invitation.validUntil')}{' '}
          <Instant value={invitation.expiresAt} />
        </Text>
      )}
      {mailFailure && (
        <Text c="var(--mantine-color-error)" size="xs">
          {t('invitation.failed')} <Words value={mailFailure} />
        </Text>
      )}
    </>
  );
}
