import { Group, Text } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import { Pagination } from '@/app/_ui/filters/pagination';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count, Days, Usage } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { listParkedGroups, type ParkedGroup } from '@/lib/calls/parked/parked-groups';
import { PARKED_REASONS } from '@/lib/calls/store/call-result';
import { groupBy } from '@/lib/collections/group-by';
import { formatNumber } from '@/lib/numbering/normalise';
import { pageOf } from '@/lib/paging/paging';
import type { Locale } from '@/lib/text/text';
import { AddRate, AssignNumber, Decide, PriceByHand } from './cures';

export interface ViewProps {
  visit: Visit<'office.view'> & { query: Query };
  page: number;
}

export function subjectOf(group: ParkedGroup, locale: Locale): string {
  if (group.reason === 'unknown-number') return formatNumber(group.number);
  return (group.service === 'sms' ? 'SMS: ' : '') + group.destination.name[locale];
}

function Cures({ group, subject }: { group: ParkedGroup; subject: string }) {
  const chosen = { choice: { group: group.key, count: group.count }, subject };
  return (
    <Group gap={6} justify="flex-end" wrap="nowrap">
      {group.reason === 'unknown-number' ? (
        <AssignNumber group={group} />
      ) : (
        <>
          {group.destination.match && <AddRate group={group} />}
          <PriceByHand {...chosen} service={group.service} />
        </>
      )}
      <Decide {...chosen} how="writeOff" />
    </Group>
  );
}

export async function Unpriced({ visit: { db, user, locale, t, query }, page }: ViewProps) {
  const all = await listParkedGroups(db);
  const groups = pageOf(page, all);
  if (all.length === 0) return <Text c="dimmed">{t('close.parked.none')}</Text>;
  return (
    <>
      {[...groupBy(groups.rows, ({ reason }) => reason)].map(([reason, rows]) => (
        <Section key={reason} title={PARKED_REASONS[reason][locale]}>
          <Table
            label={PARKED_REASONS[reason][locale]}
            rows={rows}
            rowKey={({ key }) => key}
            columns={[
              {
                header: t(reason === 'unknown-number' ? 'calls.from' : 'parked.destination'),
                cell: (group) => <Link href={`/parked/calls?group=${group.key}`}>{subjectOf(group, locale)}</Link>,
              },
              reason !== 'unknown-number' && {
                header: t('rerating.tariff'),
                cell: (group) =>
                  'tariff' in group && (
                    <Link href={`/tariffs/${group.tariffVersionId}`}>{group.tariff.name[locale]}</Link>
                  ),
              },
              { header: t('invoices.period'), cell: ({ first, last }) => <Days from={first} until={last} /> },
              { header: t('calls.title'), numeric: true, cell: ({ count }) => <Count value={count} /> },
              reason !== 'unknown-number' && {
                header: t('calls.duration'),
                numeric: true,
                cell: (group) => 'service' in group && <Usage service={group.service} quantity={group.quantity} />,
              },
              can(user, 'calls.manage') && {
                header: t('close.actions'),
                numeric: true,
                cell: (group) => <Cures group={group} subject={subjectOf(group, locale)} />,
              },
            ]}
          />
        </Section>
      ))}
      <Pagination of={{ ...groups, total: all.length }} query={query} />
    </>
  );
}
