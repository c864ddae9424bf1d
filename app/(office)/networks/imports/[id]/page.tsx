import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Figures } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { RejectedRows } from '@/app/_ui/rejected-rows';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count } from '@/app/_ui/values';
import { Warnings } from '@/app/_ui/warnings';
import { WorkProgress } from '@/app/_ui/work';
import { formatInstant } from '@/lib/calendar/zone';
import { findNetworkImport } from '@/lib/networks/list-network-imports';
import { PAGE_SIZE } from '@/lib/paging/paging';

const COUNTS = ['rows', 'imported', 'duplicates', 'skipped', 'rejected', 'removed'] as const;

export default guardedPage('office.view', async ({ db, locale, t, params }) => {
  const work = found(await findNetworkImport(db, pathId(params.id)));
  const { id, kind, report, rejectedRows } = work;
  const counts = COUNTS.filter((name) => name !== 'skipped' || kind === 'ranges');
  return (
    <>
      <PageHeader
        title={work.fileName}
        description={[t(`networks.${kind}.title`), formatInstant(work.createdAt, locale), work.actor].join(' · ')}
        parent={{ href: '/networks', label: t('networks.title') }}
      />
      <WorkProgress work={work} />
      {report && (
        <Section title={t('networks.result')} description={t('networks.storedCalls')}>
          <Figures
            figures={counts.map((name) => [t(`networks.counts.${name}`), report[name].toLocaleString(locale)])}
          />
          <Warnings warnings={report.warnings} />
        </Section>
      )}
      {rejectedRows.length > 0 && (
        <Section title={t('ui.files.rejectedList')}>
          <RejectedRows rows={rejectedRows} href={`/networks/imports/${id}/rejected`} />
        </Section>
      )}
      {report && report.unknownOperators.length > 0 && (
        <Section
          title={t('networks.unknown.title')}
          description={t('networks.unknown.help', { count: report.unknownOperators.length })}
        >
          <Table
            label={t('networks.unknown.title')}
            rows={report.unknownOperators.slice(0, PAGE_SIZE)}
            columns={[
              {
                header: t('networks.operator'),
                cell: ({ name }) => <Link href={`/networks/operators?search=${encodeURIComponent(name)}`}>{name}</Link>,
              },
              { header: t('networks.counts.rows'), numeric: true, cell: ({ rows }) => <Count value={rows} /> },
            ]}
          />
        </Section>
      )}
    </>
  );
});
