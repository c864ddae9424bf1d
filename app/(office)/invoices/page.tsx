import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { amountFacts } from '@/app/_ui/amounts';
import { Figures } from '@/app/_ui/facts';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { CheckboxField, MonthField, SelectField, TextField } from '@/app/_ui/form/fields';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { can } from '@/lib/auth/permissions';
import { formatMonth } from '@/lib/calendar/dates';
import { DOCUMENT_KINDS } from '@/lib/documents/document';
import { listDocuments, listIssueMonths, sumDocuments } from '@/lib/documents/list-documents';
import { loadOpenItems } from '@/lib/payments/open-items';
import { SubscriberFilter } from '../subscribers/subscriber-filter';
import { InvoicesTable } from './invoices-table';

const FILTERS = {
  search: input.text(),
  month: input.month,
  subscriber: input.id,
  kind: z.enum(DOCUMENT_KINDS),
  billed: input.month,
};

export default guardedPage('office.view', async (visit) => {
  const { db, clock, user, locale, t, query } = visit;
  const filters = readFilters(query, FILTERS);
  const wanted = { ...filters, subscriberId: filters.subscriber };
  const [documents, sums, months] = await Promise.all([
    listDocuments(db, wanted),
    sumDocuments(db, wanted),
    listIssueMonths(db),
  ]);
  const subscriberIds = documents.rows.map(({ subscriber }) => subscriber.id);
  const unpaid = { items: await loadOpenItems(db, subscriberIds), today: clock.today() };
  const kinds = DOCUMENT_KINDS.map((value) => ({ value, label: t(`invoices.kinds.${value}`) }));
  return (
    <>
      <PageHeader title={t('invoices.title')}>
        <ButtonLink href="/ageing" variant="default">
          {t('invoices.unpaid')}
        </ButtonLink>
        {can(user, 'documents.issue') && <ButtonLink href="/invoices/new">{t('documents.new')}</ButtonLink>}
      </PageHeader>
      <Section>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('invoices.search')} w={280} />
          <MonthField name="month" label={t('invoices.issuedIn')} months={months} blank={t('ui.filters.all')} />
          <SelectField name="kind" label={t('invoices.kind')} options={kinds} blank={t('ui.filters.all')} />
          {filters.billed && (
            <CheckboxField
              name="billed"
              value={filters.billed}
              label={t('documents.billedFor', { month: formatMonth(filters.billed, locale) })}
              defaultChecked
              mb={8}
            />
          )}
          <SubscriberFilter visit={visit} id={filters.subscriber} />
        </FilterBar>
        {sums.count > 0 && (
          <Figures figures={[[t('invoices.count'), sums.count.toLocaleString(locale)], ...amountFacts(t, sums)]} />
        )}
        <InvoicesTable documents={documents.rows} unpaid={unpaid} />
        <Pagination of={documents} query={query} />
      </Section>
    </>
  );
});
