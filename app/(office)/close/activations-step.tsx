import { Group, Text } from '@mantine/core';
import { ActionButton } from '@/app/_ui/form/action-button';
import { KeepRefreshing } from '@/app/_ui/keep-refreshing';
import { Link } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day, Money } from '@/app/_ui/values';
import { formatDate } from '@/lib/calendar/dates';
import { listPendingActivations } from '@/lib/daily/pending-activations';
import { findDailyState } from '@/lib/daily/request-daily';
import { runDailySteps } from './actions';
import { Step, type StepProps } from './step';

const SHOWN = 20;

export async function ActivationsStep({ visit: { db, clock, locale, t } }: StepProps) {
  const today = clock.today();
  // Read first: once the job is gone, what is read after it shows all that it did.
  const { isRequested, last } = await findDailyState(db);
  const pending = await listPendingActivations(db, today);
  const failures = last?.steps.flatMap(({ name, failures }) => failures.map((each) => ({ ...each, step: name }))) ?? [];
  const done = last?.steps
    .filter(({ done }) => done > 0)
    .map(({ name, done }) => `${name[locale]}: ${done}`)
    .join(' · ');
  return (
    <Step
      title={t('close.daily.title')}
      description={t('close.daily.help')}
      state={isRequested ? 'working' : pending.length + failures.length > 0 ? 'look' : 'done'}
    >
      <Table
        label={t('close.daily.pending')}
        rows={pending.slice(0, SHOWN)}
        empty={t('close.daily.none')}
        columns={[
          {
            header: t('subscribers.one'),
            cell: ({ subscriber }) => <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>,
          },
          { header: t('contracts.one'), cell: ({ contract }) => contract },
          {
            header: t('close.daily.deadline'),
            cell: ({ deadline }) => (
              <>
                <Day value={deadline} />{' '}
                {deadline < today && <StatusBadge tone="bad">{t('close.daily.late')}</StatusBadge>}
              </>
            ),
          },
          { header: t('ui.amounts.net'), numeric: true, cell: ({ net }) => <Money value={net} /> },
        ]}
      />
      {pending.length > SHOWN && <Text c="dimmed">{t('close.daily.more', { count: pending.length - SHOWN })}</Text>}
      <Table
        label={t('billRuns.failures')}
        rows={failures}
        columns={[
          { header: t('billRuns.failures'), cell: ({ step }) => step[locale] },
          {
            header: t('subscribers.one'),
            cell: ({ subscriberId, subscriber }) => <Link href={`/subscribers/${subscriberId}`}>{subscriber}</Link>,
          },
          { header: t('ui.errors.cause'), cell: ({ reason }) => reason[locale] },
        ]}
      />
      {last && (
        <Text c="dimmed">{t('close.daily.last', { date: formatDate(last.date, locale), done: done ?? '' })}</Text>
      )}
      <Group>
        {isRequested ? <KeepRefreshing /> : <ActionButton action={runDailySteps}>{t('close.daily.run')}</ActionButton>}
      </Group>
    </Step>
  );
}
