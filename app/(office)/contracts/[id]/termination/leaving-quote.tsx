import { Quote } from '@/app/(office)/terminations/charge';
import { Facts } from '@/app/_ui/facts';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { DateField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { nearestDayInService } from '@/lib/contract-history/history';
import { listLoans } from '@/lib/contracts/device-loans';
import { quoteMonthlyFee } from '@/lib/contracts/quote-contract';
import { formatMoney } from '@/lib/money/money';
import { endOfFees, endOfNotice } from '@/lib/termination/notice-period';
import type { ContractSectionProps } from '../section-props';

/** For the caller who asks what it would cost to leave, if `on` were the last day. */
export async function LeavingQuote({ visit, contract, on }: ContractSectionProps & { on: IsoDate }) {
  const { db, clock, locale, t } = visit;
  const today = clock.today();
  const noticeEnds = endOfNotice(contract, today);
  const quote = quoteTermination(contract, on);
  const fee = quoteMonthlyFee(contract, nearestDayInService(contract, today)).gross;
  const lent = (await listLoans(db, contract.id)).filter(({ outcome }) => !outcome);
  return (
    <Section
      title={t('termination.quote')}
      description={`${t('termination.noticeEnds')} ${formatDate(noticeEnds, locale)}.`}
      actions={<Link href={`/contracts/${contract.id}/advisor`}>{t('termination.cheaperPlan')}</Link>}
    >
      <FilterBar filters={{ on }} submit={t('termination.recalculate')}>
        <DateField name="on" label={t('termination.lastDay')} />
      </FilterBar>
      {on < noticeEnds && <Notice tone="warning">{t('termination.needsAgreement')}</Notice>}
      <Quote quote={quote} on={on} />
      <Facts
        facts={[
          [
            t('termination.besides'),
            on >= contract.start &&
              t('termination.feesRun', {
                fee: formatMoney(fee, locale),
                date: formatDate(endOfFees(contract, on), locale),
              }),
          ],
          [t('termination.toReturn'), lent.map(({ device }) => device).join(', ')],
          [
            t('termination.free'),
            quote.amount.gt(0) &&
              quote.termEnd &&
              t('termination.freeFrom', { date: formatDate(quote.termEnd, locale) }),
          ],
        ]}
      />
    </Section>
  );
}
