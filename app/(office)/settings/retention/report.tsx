import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Link } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { type Column, Table } from '@/app/_ui/table';
import { Count, Day } from '@/app/_ui/values';
import { formatMonth } from '@/lib/calendar/dates';
import { PAGE_SIZE } from '@/lib/paging/paging';
import { isGoing, isHeld, type RetentionReport } from '@/lib/privacy/retention/apply-retention';
import { describeHolds, type Hold } from '@/lib/privacy/retention/holds';

/** What a run would do, or did. */
export function Report({ report: { months, subscribers }, tense }: { report: RetentionReport; tense: 'will' | 'did' }) {
  const [t, locale] = [useTranslations(), useLocale()];
  const fate = (what: 'calls' | 'subscriber'): Column<{ holds: Hold[] }> => ({
    header: t('privacy.fate'),
    cell: (due) =>
      isGoing(due) ? (
        <StatusBadge tone={tense === 'will' ? 'bad' : 'good'}>{t(`privacy.${tense}.${what}`)}</StatusBadge>
      ) : (
        <>
          <StatusBadge tone="warning">{t('privacy.held')}</StatusBadge> {describeHolds(due.holds, locale)}
        </>
      ),
  });
  const heldFirst = [...subscribers.filter(isHeld), ...subscribers.filter(isGoing)];
  const totals = {
    calls: months.filter(isGoing).reduce((total, { calls }) => total + calls, 0),
    subscribers: subscribers.filter(isGoing).length,
  };
  return (
    <>
      <Text fw={500}>{t(`privacy.${tense}.totals`, totals)}</Text>
      <Table
        label={t('calls.title')}
        rows={months}
        columns={[
          { header: t('billRuns.month'), cell: ({ month }) => formatMonth(month, locale) },
          { header: t('calls.title'), numeric: true, cell: ({ calls }) => <Count value={calls} /> },
          fate('calls'),
        ]}
      />
      <Table
        label={t('subscribers.title')}
        rows={heldFirst.slice(0, PAGE_SIZE)}
        columns={[
          { header: t('subscribers.one'), cell: ({ id, ref }) => <Link href={`/subscribers/${id}`}>{ref}</Link> },
          { header: t('privacy.lastDealing'), cell: ({ lastDealing }) => <Day value={lastDealing} /> },
          fate('subscriber'),
        ]}
      />
      {heldFirst.length > PAGE_SIZE && (
        <Text c="dimmed">{t('privacy.more', { count: heldFirst.length - PAGE_SIZE })}</Text>
      )}
    </>
  );
}
