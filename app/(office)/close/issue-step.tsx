import { Group, Text } from '@mantine/core';
import { amountFacts } from '@/app/_ui/amounts';
import { Figures } from '@/app/_ui/facts';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { isUnderWay, WorkProgress } from '@/app/_ui/work';
import type { PreviewReport } from '@/lib/billing/close/find-preview';
import { listHolds } from '@/lib/billing/close/holds';
import { formatDate } from '@/lib/calendar/dates';
import { formatInstant } from '@/lib/calendar/zone';
import { ksefSettings } from '@/lib/ksef/settings';
import { Failures } from '../bill-runs/failures';
import { startBill } from './actions';
import type { RunStepProps } from './preview-step';
import { Step, type StepProps } from './step';
import { BillAloneButton, HoldButton } from './subscriber-buttons';

async function IssueButton({
  visit: { db, clock, locale, t },
  month,
  preview,
}: StepProps & { preview: PreviewReport }) {
  const { toIssue, isOutdated } = preview;
  const ksef = await ksefSettings.get(db);
  return (
    <Group>
      <DialogForm
        label={t('billRuns.submit')}
        button={{ variant: 'filled' }}
        action={startBill}
        fixed={{ month }}
        submit={t('billRuns.submit')}
      >
        <Figures
          figures={[[t('billRuns.toIssue'), toIssue.count.toLocaleString(locale)], ...amountFacts(t, toIssue)]}
        />
        {isOutdated && <Notice tone="warning">{t('close.preview.outdated')}</Notice>}
        {!ksef.isOn && <Notice tone="warning">{t('close.issue.ksefOff')}</Notice>}
        <Notice tone="info">{t('billRuns.final', { date: formatDate(clock.today(), locale) })}</Notice>
      </DialogForm>
    </Group>
  );
}

export async function IssueStep({ visit, month, preview, runs: { latest, issued, failures } }: RunStepProps) {
  const { db, locale, t } = visit;
  const holds = await listHolds(db);
  const isRunning = latest !== null && isUnderWay(latest);
  const isReady = preview?.status === 'done' && preview.toIssue.count > 0 && !isRunning;
  const needsLook = latest?.status === 'failed' || failures.length + holds.length > 0;
  return (
    <Step
      title={t('close.issue.title')}
      description={latest || preview ? undefined : t('close.issue.previewFirst')}
      state={isRunning ? 'working' : !latest || isReady ? 'todo' : needsLook ? 'look' : 'done'}
      links={
        <>
          {issued.count > 0 && <Link href={`/invoices?billed=${month}`}>{t('close.issue.documents')}</Link>}
          <Link href="/bill-runs">{t('billRuns.title')}</Link>
        </>
      }
    >
      {latest && <WorkProgress work={latest} />}
      {issued.count > 0 && !isRunning && (
        <Figures figures={[[t('billRuns.issued'), issued.count.toLocaleString(locale)], ...amountFacts(t, issued)]} />
      )}
      <Failures
        failures={failures}
        action={({ subscriberId, name }) => (
          <BillAloneButton subscriber={{ id: subscriberId, name }} months={[month]} />
        )}
      />
      {holds.length > 0 && <Text fw={600}>{t('close.hold.list')}</Text>}
      <Table
        label={t('close.hold.list')}
        rows={holds}
        rowKey={({ subscriberId }) => subscriberId}
        columns={[
          {
            header: t('subscribers.one'),
            cell: ({ subscriber }) => <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>,
          },
          { header: t('close.hold.reason'), cell: ({ reason }) => reason },
          {
            header: t('close.hold.since'),
            cell: ({ createdAt, actor }) => `${formatInstant(createdAt, locale)} · ${actor}`,
          },
          {
            header: t('close.actions'),
            numeric: true,
            cell: ({ subscriber }) => (
              <Group gap={6} justify="flex-end" wrap="nowrap">
                <HoldButton subscriber={subscriber} isHeld />
                <BillAloneButton subscriber={subscriber} months={[month]} />
              </Group>
            ),
          },
        ]}
      />
      {isReady && <IssueButton visit={visit} month={month} preview={preview} />}
    </Step>
  );
}
