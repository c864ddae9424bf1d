import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { SelectField, TextField } from '@/app/_ui/form/fields';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Figure } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { listSubscribers } from '@/lib/search/list-subscribers';
import { formatNip } from '@/lib/subscribers/identifiers';
import { ContractLine } from './contract-line';
import { ImportedNotice } from './import/imported-notice';

const FILTERS = { search: input.text(), kind: z.enum(['business', 'consumer']) };

export default guardedPage('office.view', async ({ db, clock, user, t, query }) => {
  const filters = readFilters(query, FILTERS);
  const subscribers = await listSubscribers(db, clock.today(), filters);
  const kinds = FILTERS.kind.options.map((value) => ({ value, label: t(`subscribers.kinds.${value}`) }));
  return (
    <>
      <PageHeader title={t('subscribers.title')}>
        {can(user, 'contracts.import') && (
          <ButtonLink href="/subscribers/import" variant="default">
            {t('contracts.import.title')}
          </ButtonLink>
        )}
        {can(user, 'subscribers.edit') && <ButtonLink href="/subscribers/new">{t('subscribers.new')}</ButtonLink>}
      </PageHeader>
      <ImportedNotice visit={{ db, t, user }} query={query} />
      <Section>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('subscribers.search')} w={360} />
          <SelectField name="kind" label={t('subscribers.kind')} options={kinds} blank={t('ui.filters.all')} />
        </FilterBar>
        <Table
          label={t('subscribers.title')}
          rows={subscribers.rows}
          empty={t('subscribers.none')}
          columns={[
            { header: t('ui.party.name'), cell: ({ id, name }) => <Link href={`/subscribers/${id}`}>{name}</Link> },
            { header: t('subscribers.ref'), cell: ({ ref }) => <Figure>{ref}</Figure> },
            { header: t('ui.party.nip'), cell: ({ nip }) => nip && <Figure>{formatNip(nip)}</Figure> },
            { header: t('ui.party.city'), cell: ({ city }) => city },
            {
              header: t('contracts.title'),
              cell: ({ contracts }) => contracts.map((each) => <ContractLine key={each.id} contract={each} />),
            },
          ]}
        />
        <Pagination of={subscribers} query={query} />
      </Section>
    </>
  );
});
