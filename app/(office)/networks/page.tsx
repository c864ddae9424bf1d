import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DateField, TextField } from '@/app/_ui/form/fields';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count } from '@/app/_ui/values';
import { workColumns } from '@/app/_ui/work';
import { can } from '@/lib/auth/permissions';
import { findNetwork } from '@/lib/networks/find-network';
import { type ListedNetworkImport, listNetworkImports } from '@/lib/networks/list-network-imports';
import { countNetworkTables } from '@/lib/networks/network-tables';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { LookupResult } from './lookup-result';
import { UploadForm } from './upload-form';

export default guardedPage('office.view', async ({ db, clock, user, t, query }) => {
  const filters = readFilters(query, { number: input.text(), on: input.date });
  const number = normaliseNumber(filters.number ?? '');
  const [found, tables, imports] = await Promise.all([
    number === null ? null : findNetwork(db, number, filters.on ?? clock.today()),
    countNetworkTables(db),
    listNetworkImports(db, filters.page),
  ]);
  const counts = (['imported', 'rejected'] as const).map((name) => ({
    header: t(`networks.counts.${name}`),
    numeric: true,
    cell: ({ report }: ListedNetworkImport) => report && <Count value={report[name]} />,
  }));
  return (
    <>
      <PageHeader title={t('networks.title')} description={t('networks.description', tables)}>
        <ButtonLink href="/networks/operators" variant="default">
          {t('networks.operators.title')}
        </ButtonLink>
      </PageHeader>
      <Section title={t('networks.lookup.title')} description={t('networks.lookup.help')}>
        <FilterBar filters={filters} submit={t('networks.lookup.submit')}>
          <TextField name="number" type="tel" label={t('networks.lookup.number')} />
          <DateField name="on" label={t('networks.lookup.on')} />
        </FilterBar>
        {filters.number && <LookupResult number={number} found={found} />}
      </Section>
      {can(user, 'calls.manage') && (
        <Columns>
          <UploadForm kind="ranges" />
          <UploadForm kind="ported" />
        </Columns>
      )}
      <Section title={t('networks.past')}>
        <Table<ListedNetworkImport>
          label={t('networks.past')}
          rows={imports.rows}
          empty={t('networks.none')}
          columns={[
            {
              header: t('networks.file'),
              cell: ({ id, fileName }) => <Link href={`/networks/imports/${id}`}>{fileName}</Link>,
            },
            { header: t('networks.kind'), cell: ({ kind }) => t(`networks.${kind}.title`) },
            ...workColumns(t),
            ...counts,
          ]}
        />
        <Pagination of={imports} query={query} />
      </Section>
    </>
  );
});
