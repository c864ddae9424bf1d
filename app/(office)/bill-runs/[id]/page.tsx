import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { amountFacts } from '@/app/_ui/amounts';
import { Figures } from '@/app/_ui/facts';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count } from '@/app/_ui/values';
import { isUnderWay, WorkProgress } from '@/app/_ui/work';
import { can } from '@/lib/auth/permissions';
import { findBillRun, listWorkerShares } from '@/lib/billing/list-bill-runs';
import { formatMonth } from '@/lib/calendar/dates';
import { formatInstant } from '@/lib/calendar/zone';
import { listDocuments } from '@/lib/documents/list-documents';
import { InvoicesTable } from '../../invoices/invoices-table';
import { Failures } from '../failures';

export default guardedPage('documents.issue', async ({ db, locale, t, user, params, query }) => {
  const run = found(await findBillRun(db, pathId(params.id)));
  const documents = await listDocuments(db, { billRunId: run.id, page: readFilters(query, {}).page });
  const shares = can(user, 'settings.edit') ? await listWorkerShares(db, run.id) : [];
  return (
    <>
      <PageHeader
        title={t('billRuns.named', { month: formatMonth(run.month, locale) })}
        description={`${formatInstant(run.createdAt, locale)} · ${run.actor}`}
        parent={{ href: '/bill-runs', label: t('billRuns.title') }}
      />
      <WorkProgress work={run} />
      {!isUnderWay(run) && (
        <Section title={t('billRuns.result')}>
          <Figures figures={[[t('billRuns.issued'), run.count.toLocaleString(locale)], ...amountFacts(t, run)]} />
          <Failures failures={run.failures} />
        </Section>
      )}
      {shares.length > 0 && (
        <Section title={t('billRuns.workers.title')} description={t('billRuns.workers.help')}>
          <Table
            label={t('billRuns.workers.title')}
            rows={shares}
            columns={[
              { header: t('billRuns.workers.worker'), cell: ({ worker }) => worker },
              {
                header: t('billRuns.workers.batches'),
                numeric: true,
                cell: ({ batches }) => <Count value={batches} />,
              },
              { header: t('billRuns.issued'), numeric: true, cell: ({ documents }) => <Count value={documents} /> },
            ]}
          />
        </Section>
      )}
      {!isUnderWay(run) && (
        <Section title={t('invoices.title')}>
          <InvoicesTable documents={documents.rows} />
          <Pagination of={documents} query={query} />
        </Section>
      )}
    </>
  );
});
