import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Tabs } from '@/app/_ui/tabs';
import { countPortalComplaints, listRequests, REQUEST_VIEWS } from '@/lib/requests/list-requests';
import { RequestsTable } from './requests-table';

export default guardedPage('office.view', async (visit) => {
  const { db, t, query } = visit;
  const { view = 'waiting', page } = readFilters(query, { view: z.enum(REQUEST_VIEWS) });
  const [requests, complaints] = await Promise.all([listRequests(db, { view, page }), countPortalComplaints(db)]);

  return (
    <>
      <PageHeader title={t('requests.title')} description={t('requests.description')} />
      {complaints > 0 && (
        <Notice tone="warning">
          <Link href="/complaints?view=unanswered">{t('requests.complaints', { count: complaints })}</Link>
        </Notice>
      )}
      <Section>
        <Tabs
          label={t('ui.status')}
          tabs={REQUEST_VIEWS.map((name) => ({
            href: `/requests?view=${name}`,
            label: t(`requests.views.${name}`),
            isCurrent: name === view,
          }))}
        />
        <RequestsTable visit={visit} requests={requests.rows} withSubscriber />
        <Pagination of={requests} query={query} />
      </Section>
    </>
  );
});
