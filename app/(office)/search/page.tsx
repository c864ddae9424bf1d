import { redirect } from 'next/navigation';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { searchOffice } from '@/lib/search/search-office';

const OF_EACH_KIND = 25;

export default guardedPage('office.view', async ({ db, clock, t, query }) => {
  const { q: text = '', all } = readFilters(query, { q: input.text(), all: input.checkbox });
  const { hits, best } = await searchOffice(db, clock.today(), text, OF_EACH_KIND);
  if (best && !all) redirect(best.href);
  const isCut = hits.some(({ kind }) => hits.filter((hit) => hit.kind === kind).length === OF_EACH_KIND);
  return (
    <>
      <PageHeader title={t('search.resultsFor', { text })} description={isCut && t('search.narrow')} />
      <Section>
        <Table
          label={t('search.results')}
          rows={hits}
          empty={t('search.none')}
          columns={[
            { header: t('search.found'), cell: ({ title, href }) => <Link href={href}>{title}</Link> },
            { header: t('subscribers.kind'), cell: ({ kind }) => t(`search.kinds.${kind}`) },
            { header: t('search.detail'), cell: ({ detail }) => detail },
          ]}
        />
      </Section>
    </>
  );
});
