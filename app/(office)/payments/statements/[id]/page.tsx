import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { type Fact, Figures } from '@/app/_ui/facts';
import { RejectedRowsButton } from '@/app/_ui/file-downloads';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Warnings } from '@/app/_ui/warnings';
import { can } from '@/lib/auth/permissions';
import { formatInstant } from '@/lib/calendar/zone';
import { formatMoney } from '@/lib/money/money';
import { listPayments } from '@/lib/payments/list-payments';
import { findStatementImport } from '@/lib/payments/list-statement-imports';
import { PaymentsTable } from '../../payments-table';
import { PassedRows, RejectedRows, Statements } from './report-tables';

const COUNTS = ['imported', 'unmatched', 'reversals', 'duplicates', 'skipped', 'rejected'] as const;

export default guardedPage('office.view', async ({ db, locale, user, t, params, query }) => {
  const report = found(await findStatementImport(db, pathId(params.id)));
  const payments = await listPayments(db, { ...readFilters(query, {}), importId: report.id });
  const counts = COUNTS.map((name): Fact => [t(`payments.counts.${name}`), report[name].toLocaleString(locale)]);
  return (
    <>
      <PageHeader
        title={report.fileName}
        description={[
          t(`payments.sources.${report.format}`),
          formatInstant(report.createdAt, locale),
          report.actor,
        ].join(' · ')}
        parent={{ href: '/payments/statements', label: t('payments.views.statements') }}
      >
        {can(user, 'payments.manage') && report.rejectedRows.some(({ written }) => written) && (
          <RejectedRowsButton href={`/payments/statements/${report.id}/rejected`} />
        )}
        {report.unmatched > 0 && <ButtonLink href="/payments/unmatched">{t('payments.import.resolve')}</ButtonLink>}
      </PageHeader>
      <Section title={t('payments.import.report')}>
        <Figures figures={[[t('payments.fields.amount'), formatMoney(report.amount, locale)], ...counts]} />
        <Warnings warnings={report.warnings} />
        <Statements statements={report.statements} />
      </Section>
      <RejectedRows rows={report.rejectedRows} />
      {report.imported > 0 && (
        <Section title={t('payments.counts.imported')}>
          <PaymentsTable payments={payments.rows} />
          <Pagination of={payments} query={query} />
        </Section>
      )}
      <PassedRows rows={report.passedRows} />
    </>
  );
});
