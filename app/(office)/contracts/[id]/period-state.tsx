import { useTranslations } from 'next-intl';
import { StatusBadge } from '@/app/_ui/status';
import { Days } from '@/app/_ui/values';
import { earlier, type IsoDate, type Period } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';

/** An entry's days, which the end of its contract may cut short. */
export function daysOf({ end }: ContractHistory, { from, until }: Period): Period {
  return { from, until: until === null ? end : earlier(until, end) };
}

export const isOver = ({ until }: Period, today: IsoDate) => until !== null && until < today;

export function PeriodState({ days, today }: { days: Period; today: IsoDate }) {
  const t = useTranslations('contractPage.periods');
  if (isOver(days, days.from)) return <StatusBadge tone="neutral">{t('never')}</StatusBadge>;
  return (
    <>
      <Days {...days} /> {isOver(days, today) && <StatusBadge tone="neutral">{t('over')}</StatusBadge>}
      {days.from > today && <StatusBadge tone="info">{t('upcoming')}</StatusBadge>}
    </>
  );
}
