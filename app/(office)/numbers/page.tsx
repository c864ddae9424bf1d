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
import { Day } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { NUMBER_STATES } from '@/lib/numbers/inventory';
import { countNumbers, listNumbers } from '@/lib/numbers/list-numbers';
import { CLASS_NAMES } from '@/lib/numbers/number-classes';
import { ClassField } from './fields';
import { numberClass } from './inputs';
import { NumberLink, NumberStateBadge } from './values';

const FILTERS = { search: input.text(), state: z.enum(NUMBER_STATES), class: numberClass, rangeId: input.id };

export default guardedPage('office.view', async ({ db, clock, locale, user, t, query }) => {
  const filters = readFilters(query, FILTERS);
  const [numbers, counts] = await Promise.all([
    listNumbers(db, clock.today(), filters),
    countNumbers(db, clock.today()),
  ]);
  const states = NUMBER_STATES.map((value) => ({
    value,
    label: `${t(`numbers.states.${value}`)} (${(counts.get(value) ?? 0).toLocaleString(locale)})`,
  }));
  return (
    <>
      <PageHeader title={t('numbers.title')} description={t('numbers.description')}>
        {can(user, 'numbers.manage') && (
          <ButtonLink href="/numbers/import" variant="default">
            {t('numbers.import.title')}
          </ButtonLink>
        )}
        <ButtonLink href="/numbers/ranges" variant="default">
          {t('numbers.ranges.title')}
        </ButtonLink>
      </PageHeader>
      <Section>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('numbers.search')} />
          <SelectField name="state" label={t('ui.status')} options={states} blank={t('ui.filters.all')} />
          <ClassField blank={t('ui.filters.all')} />
          {filters.rangeId && <input type="hidden" name="rangeId" value={filters.rangeId} />}
        </FilterBar>
        <Table
          label={t('numbers.title')}
          rows={numbers.rows}
          empty={t(counts.size === 0 ? 'numbers.empty' : 'numbers.none')}
          columns={[
            { header: t('numbers.number'), cell: ({ number }) => <NumberLink number={number} /> },
            { header: t('numbers.class'), cell: (row) => CLASS_NAMES[row.class][locale] },
            { header: t('ui.status'), cell: ({ state }) => <NumberStateBadge state={state} /> },
            { header: t('ui.filters.until'), cell: ({ until }) => until && <Day value={until} /> },
            {
              header: t('subscribers.one'),
              cell: (row) =>
                row.subscriberId && <Link href={`/subscribers/${row.subscriberId}`}>{row.subscriberName}</Link>,
            },
            {
              header: t('contracts.one'),
              cell: (row) => row.contractId && <Link href={`/contracts/${row.contractId}`}>{row.contractRef}</Link>,
            },
          ]}
        />
        <Pagination of={numbers} query={query} />
      </Section>
    </>
  );
});
