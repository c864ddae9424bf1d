import { Group, Text } from '@mantine/core';
import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { type Fact, Figures } from '@/app/_ui/facts';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ActionButton } from '@/app/_ui/form/action-button';
import { MonthField, SelectField, TextField } from '@/app/_ui/form/fields';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Count } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { listIssueMonths } from '@/lib/documents/list-documents';
import { listKsefDocuments } from '@/lib/ksef/list-ksef-documents';
import { KSEF_VIEWS, loadKsefOverview } from '@/lib/ksef/overview';
import { makeArchive } from './actions';
import { ArchiveProgress } from './archive-progress';
import { DocumentsTable } from './documents-table';
import { MonthActions } from './month-actions';
import { KsefNotices } from './notices';

const FILTERS = { search: input.text(), month: input.month, view: z.enum(KSEF_VIEWS) };

export default guardedPage('office.view', async ({ db, clock, user, t, query }) => {
  const [filters, today] = [readFilters(query, FILTERS), clock.today()];
  const { month } = filters;
  const [overview, documents, months] = await Promise.all([
    loadKsefOverview(db, today, { month }),
    listKsefDocuments(db, today, filters),
    listIssueMonths(db),
  ]);
  const maySend = can(user, 'documents.send');
  const views = KSEF_VIEWS.map((value) => ({ value, label: t(`ksef.views.${value}`) }));
  const figures = views.map(({ value, label }): Fact => [
    label,
    <Link key={value} href={`/ksef?view=${value}${month ? `&month=${month}` : ''}`}>
      <Count value={overview.counts[value]} />
    </Link>,
  ]);
  return (
    <>
      <PageHeader title={t('ksef.title')} description={t('ksef.description')}>
        <ButtonLink variant="default" href="/ksef/outages">
          {t('ksefOutages.link')}
        </ButtonLink>
        {can(user, 'settings.edit') && (
          <ButtonLink variant="default" href="/settings/ksef">
            {t('ksefSettings.title')}
          </ButtonLink>
        )}
      </PageHeader>
      <KsefNotices overview={overview} user={user} />
      {maySend && month && <ArchiveProgress visit={{ db, user }} month={month} />}
      <Section>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('ksef.search')} w={280} />
          <MonthField name="month" label={t('ksef.month')} months={months} blank={t('ui.filters.all')} />
          <SelectField name="view" label={t('ksef.status')} options={views} blank={t('ui.filters.all')} />
        </FilterBar>
        <Figures figures={figures} />
        {maySend && !month && months.length > 0 && <Text c="dimmed">{t('ksef.chooseMonth')}</Text>}
        {maySend && month && (
          <Group gap="xs">
            <MonthActions month={month} overview={overview} />
            <ActionButton action={makeArchive} fixed={{ month }}>
              {t('ksef.downloadAll')}
            </ActionButton>
          </Group>
        )}
        <DocumentsTable documents={documents.rows} today={today} />
        <Pagination of={documents} query={query} />
      </Section>
    </>
  );
});
