import { Group, Text } from '@mantine/core';
import { amountFacts } from '@/app/_ui/amounts';
import { Figures } from '@/app/_ui/facts';
import { ActionButton } from '@/app/_ui/form/action-button';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { isUnderWay, WorkProgress } from '@/app/_ui/work';
import type { MonthRuns } from '@/lib/billing/close/find-month-runs';
import { listPreviewRows, type PreviewReport } from '@/lib/billing/close/find-preview';
import { formatInstant } from '@/lib/calendar/zone';
import { Failures } from '../bill-runs/failures';
import { makePreview } from './actions';
import { PreviewTable } from './preview-table';
import { Step, type StepProps } from './step';

const SHOWN = 10;

export type RunStepProps = StepProps & { preview: PreviewReport | null; runs: MonthRuns };

async function Result({ visit: { db, locale, t }, month, preview }: StepProps & { preview: PreviewReport }) {
  const { rows, total = 0 } = await listPreviewRows(db, preview.id, { page: 1 });
  const { toIssue, outliers, failures, isOutdated } = preview;
  return (
    <>
      {isOutdated && <Notice tone="warning">{t('close.preview.outdated')}</Notice>}
      {toIssue.count === 0 ? (
        <Notice tone="info">{t('billRuns.nothing')}</Notice>
      ) : (
        <Figures
          figures={[
            [t('billRuns.toIssue'), toIssue.count.toLocaleString(locale)],
            ...amountFacts(t, toIssue),
            [t('close.preview.outliers'), outliers.toLocaleString(locale)],
          ]}
        />
      )}
      <Failures failures={failures} />
      <PreviewTable rows={rows.slice(0, SHOWN)} month={month} />
      {total > SHOWN && <Link href={`/close/preview?month=${month}`}>{t('close.preview.all', { count: total })}</Link>}
    </>
  );
}

function stateOf({ preview, runs }: RunStepProps) {
  if (!preview) return runs.latest ? 'done' : 'todo';
  if (isUnderWay(preview)) return 'working';
  return preview.status === 'failed' || preview.isOutdated || preview.failures.length > 0 ? 'look' : 'done';
}

export function PreviewStep(props: RunStepProps) {
  const { visit, month, preview, runs } = props;
  const { t, locale } = visit;
  // A run outdates its own preview with every batch.
  if (runs.latest && isUnderWay(runs.latest)) return <Step title={t('close.preview.title')} state="done" />;
  const isBusy = preview !== null && isUnderWay(preview);
  return (
    <Step title={t('close.preview.title')} description={t('close.preview.help')} state={stateOf(props)}>
      {preview && <WorkProgress work={preview} />}
      {preview?.status === 'done' && <Result visit={visit} month={month} preview={preview} />}
      {!isBusy && (
        <Group gap="sm">
          <ActionButton action={makePreview} fixed={{ month }} variant={preview || runs.latest ? 'default' : 'filled'}>
            {t(preview ? 'close.preview.again' : 'ui.form.showPreview')}
          </ActionButton>
          {preview && <Text c="dimmed">{`${formatInstant(preview.createdAt, locale)} · ${preview.actor}`}</Text>}
        </Group>
      )}
    </Step>
  );
}
