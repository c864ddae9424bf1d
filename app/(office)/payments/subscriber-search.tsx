import type { ReactNode } from 'react';
import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { TextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import { Money } from '@/app/_ui/values';
import { loadBalances } from '@/lib/payments/balances';
import { loadOpenItems, type OpenItem } from '@/lib/payments/open-items';
import { listSubscribers } from '@/lib/search/list-subscribers';

interface Props {
  visit: Pick<Visit<'office.view'>, 'db' | 'clock' | 't'> & { query: Query };
  /** The button in each row. */
  choose: (subscriber: { id: number; name: string }, openItems: OpenItem[]) => ReactNode;
}

/** Finds the subscriber whom a payment is for. */
export async function SubscriberSearch({ visit: { db, clock, t, query }, choose }: Props) {
  const filters = readFilters(query, { search: input.text() });
  const found = filters.search ? await listSubscribers(db, clock.today(), filters) : null;
  const ids = found?.rows.map(({ id }) => id) ?? [];
  const [balances, openItems] = await Promise.all([loadBalances(db, clock.today(), ids), loadOpenItems(db, ids)]);
  return (
    <>
      <FilterBar filters={filters}>
        <TextField name="search" type="search" label={t('payments.findSubscriber')} w={360} />
      </FilterBar>
      {found && (
        <>
          <Table
            label={t('subscribers.title')}
            rows={found.rows}
            rowKey={({ id }) => id}
            empty={t('payments.noSubscriber')}
            columns={[
              {
                header: t('ui.party.name'),
                cell: ({ id, name }) => <Link href={`/payments/accounts/${id}`}>{name}</Link>,
              },
              { header: t('subscribers.ref'), cell: ({ ref }) => ref },
              { header: t('ui.party.address'), cell: ({ street, city }) => `${street}, ${city}` },
              {
                header: t('payments.account.balance'),
                numeric: true,
                cell: ({ id }) => <Money value={balances.get(id)?.due ?? '0'} />,
              },
              {
                header: t('payments.fields.actions'),
                cell: ({ id, name }) =>
                  choose(
                    { id, name },
                    openItems.filter(({ subscriberId }) => subscriberId === id),
                  ),
              },
            ]}
          />
          <Pagination of={found} query={query} />
        </>
      )}
    </>
  );
}
