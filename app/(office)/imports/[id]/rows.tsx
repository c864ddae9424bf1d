import { Code, Text } from '@mantine/core';
import { z } from 'zod';
import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Tabs } from '@/app/_ui/tabs';
import { Figure } from '@/app/_ui/values';
import { recordCallsShown, recordCallView } from '@/lib/audit/record-call-view';
import { type ImportReport, listLeftOutRows } from '@/lib/call-imports/list-imports';
import { listCalls } from '@/lib/calls/list-calls';
import { CallsTable } from '../../calls/calls-table';
import { type Outcome, OUTCOME_COUNTS, OUTCOMES } from '../outcomes';

interface Props {
  visit: Visit<'office.view'>;
  report: ImportReport;
  query: Query;
}

async function RowsOf({ visit: { db, context, locale, t }, report, query, outcome }: Props & { outcome: Outcome }) {
  const wanted = { importId: report.id, page: readFilters(query, {}).page };
  if (outcome === 'rated' || outcome === 'unrated') {
    const calls = await listCalls(db, { ...wanted, status: outcome });
    await recordCallsShown({ db, context }, calls.rows, 'import');
    return (
      <>
        <CallsTable calls={calls.rows} withLine />
        <Pagination of={calls} query={query} />
      </>
    );
  }
  const leftOut = await listLeftOutRows(db, { ...wanted, outcome });
  if (leftOut.rows.some(({ raw }) => raw)) await recordCallView(db, context, null, 'import', { file: report.fileName });
  return (
    <>
      <Table
        label={t(`imports.outcomes.${outcome}`)}
        rows={leftOut.rows}
        columns={[
          {
            header: t('imports.line'),
            cell: ({ line, lastLine }) => <Figure>{lastLine > line ? `${line}–${lastLine}` : line}</Figure>,
          },
          outcome === 'rejected' && { header: t('ui.errors.column'), cell: ({ field }) => field },
          {
            header: t('ui.errors.cause'),
            cell: ({ reason, raw }) => (
              <>
                <div>{reason?.[locale] ?? t('imports.alreadyImported')}</div>
                {raw && <Code style={{ overflowWrap: 'anywhere' }}>{raw}</Code>}
              </>
            ),
          },
        ]}
      />
      <Pagination of={leftOut} query={query} />
    </>
  );
}

export function Rows(props: Props) {
  const { visit, report, query } = props;
  const present = OUTCOMES.filter((outcome) => report[OUTCOME_COUNTS[outcome]] > 0);
  const { outcome: chosen = present[0] } = readFilters(query, { outcome: z.enum(OUTCOMES) });
  if (!chosen) return null;
  const tabs = present.map((outcome) => ({
    href: `?outcome=${outcome}`,
    label: visit.t(`imports.outcomes.${outcome}`),
    isCurrent: outcome === chosen,
  }));
  return (
    <Section title={visit.t('imports.eachRow')}>
      <Tabs label={visit.t('imports.eachRow')} tabs={tabs} />
      <Text c="dimmed">
        {visit.t(`imports.outcomeHelp.${chosen}`)}{' '}
        {chosen === 'unrated' && <Link href="/parked">{visit.t('imports.toParked')}</Link>}
      </Text>
      {report.purged > 0 && <Notice tone="info">{visit.t('privacy.removedOfImport', { count: report.purged })}</Notice>}
      <RowsOf {...props} outcome={chosen} />
    </Section>
  );
}
