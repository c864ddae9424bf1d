import { IconArrowLeft, IconArrowRight } from '@tabler/icons-react';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { findMonthRuns } from '@/lib/billing/close/find-month-runs';
import { findPreview } from '@/lib/billing/close/find-preview';
import { formatMonth, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { ActivationsStep } from './activations-step';
import { CallsStep } from './calls-step';
import { IssueStep } from './issue-step';
import { ParkedStep } from './parked-step';
import { PreviewStep } from './preview-step';
import { SendStep } from './send-step';

export default guardedPage('documents.issue', async (visit) => {
  const { db, clock, locale, t, query } = visit;
  const present = monthOf(clock.today());
  const month = readFilters(query, { month: input.month.refine((value) => /^20/.test(value)) }).month ?? present;
  const [previous, next] = [shiftMonth(month, -1), shiftMonth(month, 1)];
  const [preview, runs] = await Promise.all([findPreview(db, clock.today(), month), findMonthRuns(db, month)]);
  const step = { visit, month };
  return (
    <>
      <PageHeader
        title={t('close.title')}
        description={t('close.description', { fees: formatMonth(month, locale), calls: formatMonth(previous, locale) })}
      >
        <ButtonLink
          href={`/close?month=${previous}`}
          variant="default"
          leftSection={<IconArrowLeft size={16} aria-hidden />}
        >
          {formatMonth(previous, locale)}
        </ButtonLink>
        {month <= present && (
          <ButtonLink
            href={`/close?month=${next}`}
            variant="default"
            rightSection={<IconArrowRight size={16} aria-hidden />}
          >
            {formatMonth(next, locale)}
          </ButtonLink>
        )}
      </PageHeader>
      <CallsStep {...step} />
      <ParkedStep {...step} />
      <PreviewStep {...step} preview={preview} runs={runs} />
      <IssueStep {...step} preview={preview} runs={runs} />
      <SendStep {...step} runs={runs} />
      <ActivationsStep {...step} />
    </>
  );
});
