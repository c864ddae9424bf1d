import { z } from 'zod';
import type { Visit } from '@/app/_guard/admit';
import { found } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { TextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Tabs } from '@/app/_ui/tabs';
import { listSubscribers } from '@/lib/search/list-subscribers';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';
import { describeBuyer } from '../document-preview';
import { NoteForm, OneOffForm } from './forms';

const FILTERS = { subscriber: input.id, kind: z.literal('note'), search: input.text() };

async function ChooseBuyer({ visit: { db, clock, t }, search }: { visit: Visit<'documents.issue'>; search?: string }) {
  const rows = search ? (await listSubscribers(db, clock.today(), { search, page: 1 })).rows : [];
  return (
    <Section title={t('documents.chooseBuyer')}>
      <FilterBar filters={{ search }}>
        <TextField name="search" type="search" label={t('subscribers.one')} w={320} autoFocus />
      </FilterBar>
      <Table
        label={t('subscribers.title')}
        rows={rows}
        empty={search && t('subscribers.none')}
        columns={[
          { header: t('subscribers.ref'), cell: ({ ref }) => ref },
          {
            header: t('invoices.buyer'),
            cell: (row) => <Link href={`?subscriber=${row.id}`}>{describeBuyer(row)}</Link>,
          },
        ]}
      />
    </Section>
  );
}

export default guardedPage('documents.issue', async (visit) => {
  const { db, clock, t, query } = visit;
  const { subscriber: id, kind, search } = readFilters(query, FILTERS);
  const subscriber = id === undefined ? null : found(await findSubscriber(db, id));
  const DocumentForm = kind === 'note' ? NoteForm : OneOffForm;
  return (
    <>
      <PageHeader
        title={t('documents.new')}
        description={subscriber && describeBuyer(subscriber)}
        parent={
          subscriber
            ? { href: `/subscribers/${id}`, label: subscriber.name }
            : { href: '/invoices', label: t('invoices.title') }
        }
      />
      {subscriber ? (
        <Section>
          <Tabs
            label={t('invoices.kind')}
            tabs={[
              { href: `?subscriber=${id}`, label: t('documents.oneOff.title'), isCurrent: !kind },
              {
                href: `?subscriber=${id}&kind=note`,
                label: t('invoices.kinds.debit_note'),
                isCurrent: kind === 'note',
              },
            ]}
          />
          <DocumentForm subscriberId={subscriber.id} today={clock.today()} />
        </Section>
      ) : (
        <ChooseBuyer visit={visit} search={search} />
      )}
    </>
  );
});
