import { Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { z } from 'zod';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { KeepRefreshing } from '@/app/_ui/keep-refreshing';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { type Column, Table } from '@/app/_ui/table';
import { Tabs } from '@/app/_ui/tabs';
import { Count } from '@/app/_ui/values';
import { isUnderWay, workColumns } from '@/app/_ui/work';
import { can } from '@/lib/auth/permissions';
import { countImportsWaiting, needsAttention } from '@/lib/call-imports/import-concerns';
import { type ImportReport, listImports } from '@/lib/call-imports/list-imports';
import { listSources } from '@/lib/call-imports/sources/call-source';
import { NextStep } from '../_first-steps/next-step';
import { FolderProblems } from './folder-problems';
import { OUTCOME_COUNTS, OUTCOMES } from './outcomes';
import { UploadForm } from './upload-form';

function FileCell({ report }: { report: ImportReport }) {
  const t = useTranslations('imports');
  return (
    <>
      <Link href={`/imports/${report.id}`}>{report.fileName}</Link>{' '}
      {report.undoStatus === 'done' && <StatusBadge tone="neutral">{t('undo.badge')}</StatusBadge>}
      {needsAttention(report) && <StatusBadge tone="warning">{t('toLookAt')}</StatusBadge>}
      {report.source && (
        <Text size="sm" c="dimmed">
          {report.source.name}
        </Text>
      )}
    </>
  );
}

export default guardedPage('office.view', async ({ db, user, t, query }) => {
  const { page, view } = readFilters(query, { view: z.literal('attention') });
  const mayManage = can(user, 'calls.manage');
  const [imports, sources, waiting] = await Promise.all([
    listImports(db, page, view),
    listSources(db),
    countImportsWaiting(db),
  ]);
  const counts = OUTCOMES.map((outcome): Column<ImportReport> => ({
    header: t(`imports.outcomes.${outcome}`),
    numeric: true,
    cell: (report) =>
      report.status === 'done' && report.undoStatus !== 'done' && <Count value={report[OUTCOME_COUNTS[outcome]]} />,
  }));
  return (
    <>
      <PageHeader title={t('imports.title')}>
        {mayManage && (
          <ButtonLink href="/imports/sources" variant="default">
            {t('sources.title')}
          </ButtonLink>
        )}
      </PageHeader>
      <FolderProblems sources={sources} />
      {mayManage && !view && <UploadForm sources={sources} />}
      {imports.rows[0]?.status === 'done' && <NextStep visit={{ db, t, user }} after="calls" />}
      <Section title={t('imports.past')}>
        {(waiting > 0 || view) && (
          <Tabs
            label={t('imports.past')}
            tabs={[
              { href: '/imports', label: t('imports.all'), isCurrent: !view },
              {
                href: '/imports?view=attention',
                label: t('imports.waiting', { count: waiting }),
                isCurrent: Boolean(view),
              },
            ]}
          />
        )}
        <Table
          label={t('imports.past')}
          rows={imports.rows}
          empty={t(view ? 'imports.noneWaiting' : 'imports.none')}
          columns={[
            { header: t('imports.file'), cell: (report) => <FileCell report={report} /> },
            ...workColumns(t),
            ...counts,
          ]}
        />
        <Pagination of={imports} query={query} />
        {imports.rows.some(isUnderWay) && <KeepRefreshing />}
      </Section>
    </>
  );
});
