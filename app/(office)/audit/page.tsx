import { guardedPage } from '@/app/_guard/guarded-page';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DateField, SelectField, TextField } from '@/app/_ui/form/fields';
import { DownloadButton, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { TypedText } from '@/app/_ui/typed-text';
import { Instant } from '@/app/_ui/values';
import { AUDIT_KINDS, kindName } from '@/lib/audit/kinds';
import { listAudit } from '@/lib/audit/list-audit';
import { SubscriberFilter } from '../subscribers/subscriber-filter';
import { Changes } from './changes';
import { AUDIT_FILTERS } from './filters';

export default guardedPage('audit.view', async (visit) => {
  const { db, locale, t, query } = visit;
  const filters = readFilters(query, AUDIT_FILTERS);
  const entries = await listAudit(db, { ...filters, subscriberId: filters.subscriber });
  const chosen = Object.entries(filters).flatMap(([name, value]) =>
    value && name !== 'page' ? [[name, `${value}`]] : [],
  );
  const kinds = AUDIT_KINDS.map((value) => ({ value, label: kindName(value)[locale] }));
  return (
    <>
      <PageHeader title={t('audit.title')} description={t('audit.description')}>
        <DownloadButton href={`/audit/csv?${new URLSearchParams(chosen).toString()}`} variant="default">
          {t('audit.download')}
        </DownloadButton>
      </PageHeader>
      <Section>
        <FilterBar filters={filters}>
          <TextField name="words" type="search" label={t('audit.words')} w={120} />
          <TextField name="actor" type="search" label={t('ui.work.startedBy')} w={120} />
          {!filters.subscriber && <TextField name="about" type="search" label={t('subscribers.one')} w={120} />}
          <SelectField name="kind" label={t('audit.kind')} options={kinds} blank={t('ui.filters.all')} />
          <DateField name="from" label={t('ui.filters.from')} />
          <DateField name="until" label={t('ui.filters.until')} />
          <SubscriberFilter visit={visit} id={filters.subscriber} />
        </FilterBar>
        <Table
          label={t('audit.title')}
          rows={entries.rows}
          empty={t('audit.none')}
          columns={[
            { header: t('ui.work.startedAt'), cell: ({ at }) => <Instant value={at} /> },
            { header: t('ui.work.startedBy'), cell: ({ actor }) => actor },
            {
              header: t('audit.what'),
              cell: ({ summary, changes }) => (
                <>
                  <TypedText>{summary[locale]}</TypedText>
                  <Changes changes={changes} />
                </>
              ),
            },
            !filters.subscriber && {
              header: t('subscribers.one'),
              cell: ({ subscriber }) =>
                subscriber && <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>,
            },
            {
              header: t('contracts.one'),
              cell: ({ contract }) => contract && <Link href={`/contracts/${contract.id}`}>{contract.ref}</Link>,
            },
          ]}
        />
        <Pagination of={entries} query={query} />
      </Section>
    </>
  );
});
