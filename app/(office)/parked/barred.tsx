import { Group } from '@mantine/core';
import { Pagination } from '@/app/_ui/filters/pagination';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count, Days, Price } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { listBarredGroups } from '@/lib/calls/parked/barred-groups';
import { BAR_NAMES } from '@/lib/contract-history/barring';
import { Decide } from './cures';
import type { ViewProps } from './unpriced';

export async function Barred({ visit: { db, user, locale, t, query }, page }: ViewProps) {
  const groups = await listBarredGroups(db, page);
  return (
    <Section title={t('parked.barred.title')} description={t('parked.barred.help')}>
      <Table
        label={t('parked.barred.title')}
        rows={groups.rows}
        rowKey={({ contractId, bar }) => `${contractId} ${bar}`}
        empty={t('parked.barred.none')}
        columns={[
          {
            header: t('subscribers.one'),
            cell: ({ subscriberId, name }) => <Link href={`/subscribers/${subscriberId}`}>{name}</Link>,
          },
          {
            header: t('parked.barred.block'),
            cell: ({ contractId, bar }) => (
              <Link href={`/parked/calls?contract=${contractId}&bar=${bar}`}>{BAR_NAMES[bar][locale]}</Link>
            ),
          },
          { header: t('invoices.period'), cell: ({ first, last }) => <Days from={first} until={last} /> },
          { header: t('calls.title'), numeric: true, cell: ({ count }) => <Count value={count} /> },
          {
            header: t('calls.charge'),
            numeric: true,
            cell: ({ charges }) =>
              charges.map((charge) => (
                <div key={charge.basis}>
                  <Price {...charge} />
                </div>
              )),
          },
          can(user, 'calls.manage') && {
            header: t('close.actions'),
            numeric: true,
            cell: ({ contractId, bar, count, name }) => (
              <Group gap={6} justify="flex-end" wrap="nowrap">
                <Decide choice={{ contractId, bar, count }} subject={name} how="uphold" />
                <Decide choice={{ contractId, bar, count }} subject={name} how="writeOff" />
              </Group>
            ),
          },
        ]}
      />
      <Pagination of={groups} query={query} />
    </Section>
  );
}
