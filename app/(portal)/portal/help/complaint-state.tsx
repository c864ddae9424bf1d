import { useTranslations } from 'next-intl';
import { StatusBadge } from '@/app/_ui/status';
import type { ComplaintState } from '@/lib/complaints/complaint';

const WON: ComplaintState[] = ['upheld', 'partly_upheld', 'deemed_accepted'];

export function ComplaintStateBadge({ state }: { state: ComplaintState }) {
  const t = useTranslations('portal.complaints.states');
  return (
    <StatusBadge tone={state === 'open' ? 'info' : WON.includes(state) ? 'good' : 'neutral'}>{t(state)}</StatusBadge>
  );
}
