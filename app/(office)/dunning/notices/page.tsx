import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { CheckboxField, SelectField, TextField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { can } from '@/lib/auth/permissions';
import { DunningNoticeKind } from '@/lib/db/generated/enums';
import { listNotices } from '@/lib/dunning/list-notices';
import { NOTICE_NAMES } from '@/lib/dunning/notice-wording';
import { DunningHeader } from '../dunning-header';
import { NoticesTable } from '../notices-table';

const FILTERS = {
  search: input.text(),
  kind: z.enum(DunningNoticeKind),
  unsent: z.literal('on').transform(() => true),
};

export default guardedPage('office.view', async (visit) => {
  const { db, locale, t, user, query } = visit;
  const filters = readFilters(query, FILTERS);
  const notices = await listNotices(db, filters);
  const kinds = Object.entries(NOTICE_NAMES).map(([value, name]) => ({ value, label: name[locale] }));
  return (
    <>
      <DunningHeader visit={visit} current="notices" />
      <Section>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('dunning.notices.search')} w={260} />
          <SelectField name="kind" label={t('dunning.notices.kind')} options={kinds} blank={t('ui.filters.all')} />
          <CheckboxField name="unsent" label={t('dunning.notices.unsentOnly')} mb={8} />
        </FilterBar>
        <NoticesTable notices={notices.rows} linksToOutbox={can(user, 'documents.send')} withSubscriber />
        <Pagination of={notices} query={query} />
      </Section>
    </>
  );
});
