import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DateField, SelectField, TextField } from '@/app/_ui/form/fields';
import { PageHeader } from '@/app/_ui/page-header';
import { RemovedCalls } from '@/app/_ui/removed-calls';
import { Section } from '@/app/_ui/section';
import { recordCallsShown } from '@/lib/audit/record-call-view';
import { findRemovedMonths } from '@/lib/calls/frozen-months';
import { listCalls } from '@/lib/calls/list-calls';
import { CallStatus } from '@/lib/db/generated/enums';
import { SubscriberFilter } from '../subscribers/subscriber-filter';
import { CallsTable } from './calls-table';

const FILTERS = {
  number: input.text(),
  from: input.date,
  until: input.date,
  status: z.enum(CallStatus),
  subscriber: input.id,
  order: z.enum(['dearest']),
};

export default guardedPage('office.view', async (visit) => {
  const { db, t, query } = visit;
  const filters = readFilters(query, FILTERS);
  const isDearestFirst = filters.subscriber !== undefined && filters.order === 'dearest';
  const calls = await listCalls(db, { ...filters, subscriberId: filters.subscriber, isDearestFirst });
  await recordCallsShown(visit, calls.rows, 'list');
  const removed = await findRemovedMonths(db, { ...filters, subscriberId: filters.subscriber });
  const statuses = FILTERS.status.options.map((value) => ({ value, label: t(`calls.statuses.${value}`) }));
  return (
    <>
      <PageHeader title={t('calls.title')} description={t('calls.description')} />
      <Section>
        <FilterBar filters={filters}>
          <TextField name="number" type="search" label={t('calls.number')} />
          <DateField name="from" label={t('ui.filters.from')} />
          <DateField name="until" label={t('ui.filters.until')} />
          <SelectField name="status" label={t('ui.status')} options={statuses} blank={t('ui.filters.all')} />
          {filters.subscriber && (
            <SelectField
              name="order"
              label={t('calls.order')}
              options={[{ value: 'dearest', label: t('calls.dearestFirst') }]}
              blank={t('calls.newestFirst')}
            />
          )}
          <SubscriberFilter visit={visit} id={filters.subscriber} />
        </FilterBar>
        <RemovedCalls months={removed} />
        <CallsTable calls={calls.rows} withSubscriber={!filters.subscriber} />
        <Pagination of={calls} query={query} />
      </Section>
    </>
  );
});
