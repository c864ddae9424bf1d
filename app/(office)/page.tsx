import { Stack } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Figures } from '@/app/_ui/facts';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { Day } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { formatMonth, monthOf } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { keepsFigures, OLDEST_MINUTES } from '@/lib/dashboard/recent-figures';
import { formatMoney } from '@/lib/money/money';
import { findFirstSteps } from '@/lib/overview/find-first-steps';
import { findOverview } from '@/lib/overview/find-overview';
import { Attention } from './_dashboard/attention';
import { EndingTerms } from './_dashboard/ending-terms';
import { Receivables } from './_dashboard/receivables';
import { Revenue } from './_dashboard/revenue';
import { Traffic } from './_dashboard/traffic';
import { FirstSteps } from './_first-steps/first-steps';
import { NextStep } from './_first-steps/next-step';

export default guardedPage('office.view', async (visit) => {
  const { db, clock, user, locale, t } = visit;
  const { hasDocuments, latestCallAt, invoiced, ...counts } = await findOverview(db, clock.today());
  const taken = !hasDocuments && (await findFirstSteps(db));
  if (taken) {
    return (
      <>
        <PageHeader title={t('home.title')} />
        <FirstSteps taken={taken} user={user} />
        {taken.contracts && <Attention visit={visit} />}
      </>
    );
  }

  const month = formatMonth(monthOf(clock.today()), locale);
  return (
    <>
      <PageHeader
        title={t('home.title')}
        description={keepsFigures(counts.subscribers) ? t('home.figuresAge', { minutes: OLDEST_MINUTES }) : undefined}
      >
        {can(user, 'calls.manage') && (
          <ButtonLink href="/imports" variant="default">
            {t('home.steps.calls.action')}
          </ButtonLink>
        )}
        {can(user, 'documents.issue') && <ButtonLink href="/close">{t('home.steps.bill.action')}</ButtonLink>}
      </PageHeader>
      <NextStep visit={visit} after="settings" />
      <Section>
        <Figures
          figures={[
            [t('subscribers.title'), counts.subscribers.toLocaleString(locale)],
            [t('home.activeContracts'), counts.activeContracts.toLocaleString(locale)],
            [t('home.latestCall'), latestCallAt && <Day value={warsawDate(latestCallAt.getTime())} />],
            [t('home.issuedIn', { month }), invoiced.count.toLocaleString(locale)],
            [t('home.grossIn', { month }), formatMoney(invoiced.gross, locale)],
          ]}
        />
      </Section>
      <Columns>
        <Stack>
          <Attention visit={visit} />
          <EndingTerms visit={visit} />
        </Stack>
        <Stack>
          <Revenue visit={visit} />
          <Traffic visit={visit} />
        </Stack>
      </Columns>
      <Receivables visit={visit} />
    </>
  );
});
