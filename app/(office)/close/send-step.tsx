import { Title } from '@mantine/core';
import { Fragment } from 'react';
import { isUnderWay } from '@/app/_ui/work';
import type { MonthRuns } from '@/lib/billing/close/find-month-runs';
import { findSending } from '@/lib/billing/close/find-sending';
import { formatMonth } from '@/lib/calendar/dates';
import { KsefMonthStatus } from '../ksef/month-status';
import { DeliveryPanel } from '../outbox/delivery-panel';
import { Step, type StepProps } from './step';

export async function SendStep({ visit, month, runs }: StepProps & { runs: MonthRuns }) {
  const { db, clock, locale, t } = visit;
  const title = t('close.send.title');
  // Sending in the middle of a run would leave its later documents behind.
  if (runs.issued.count === 0 || (runs.latest && isUnderWay(runs.latest)))
    return <Step title={title} description={t('close.send.issueFirst')} state="todo" />;
  const { issueMonths, state } = await findSending(db, clock.today(), month);
  return (
    <Step title={title} state={state}>
      {issueMonths.map((issuedIn) => (
        <Fragment key={issuedIn}>
          <Title order={3}>{t('close.send.ksef', { month: formatMonth(issuedIn, locale) })}</Title>
          <KsefMonthStatus visit={visit} month={issuedIn} />
        </Fragment>
      ))}
      <Title order={3}>{t('close.send.delivery')}</Title>
      <DeliveryPanel visit={visit} scope={{ month }} />
    </Step>
  );
}
