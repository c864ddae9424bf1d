import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { TextField } from '@/app/_ui/form/fields';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { findPreview, listPreviewRows } from '@/lib/billing/close/find-preview';
import { formatMonth, monthOf } from '@/lib/calendar/dates';
import { PreviewTable } from '../preview-table';

export default guardedPage('documents.issue', async ({ db, clock, locale, t, query }) => {
  const { month = monthOf(clock.today()), ...filters } = readFilters(query, {
    month: input.month,
    search: input.text(),
  });
  const preview = await findPreview(db, clock.today(), month);
  const rows = preview && (await listPreviewRows(db, preview.id, filters));
  return (
    <>
      <PageHeader
        title={t('close.preview.named', { month: formatMonth(month, locale) })}
        description={t('close.preview.help')}
        parent={{ href: `/close?month=${month}`, label: t('close.title') }}
      />
      {preview?.isOutdated && <Notice tone="warning">{t('close.preview.outdated')}</Notice>}
      {rows ? (
        <Section>
          <FilterBar filters={{ search: filters.search }}>
            <input type="hidden" name="month" value={month} />
            <TextField name="search" type="search" label={t('subscribers.one')} w={280} />
          </FilterBar>
          <PreviewTable rows={rows.rows} month={month} empty={t('subscribers.none')} />
          <Pagination of={rows} query={query} />
        </Section>
      ) : (
        <Notice tone="info">{t('close.issue.previewFirst')}</Notice>
      )}
    </>
  );
});
