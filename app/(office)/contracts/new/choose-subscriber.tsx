import type { Query } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import type { Translate } from '@/app/_i18n/types';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { TextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { listSubscribers } from '@/lib/search/list-subscribers';

export async function ChooseSubscriber({
  db,
  today,
  query,
  t,
}: {
  db: Db;
  today: IsoDate;
  query: Query;
  t: Translate;
}) {
  const filters = readFilters(query, { search: input.text() });
  const matches = await listSubscribers(db, today, filters);
  return (
    <>
      <PageHeader title={t('signing.title')} parent={{ href: '/contracts', label: t('contracts.title') }} />
      <Section title={t('signing.forWhom')} actions={<Link href="/subscribers/new">{t('signing.newSubscriber')}</Link>}>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('subscribers.search')} w={360} autoFocus />
        </FilterBar>
        <Table
          label={t('signing.forWhom')}
          rows={matches.rows}
          empty={t('subscribers.none')}
          columns={[
            { header: t('ui.party.name'), cell: ({ id, name }) => <Link href={`?subscriber=${id}`}>{name}</Link> },
            { header: t('subscribers.ref'), cell: ({ ref }) => ref },
            { header: t('ui.party.city'), cell: ({ city }) => city },
          ]}
        />
        <Pagination of={matches} query={query} />
      </Section>
    </>
  );
}
