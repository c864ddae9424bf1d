import { earlier, firstDayOf, formatMonth, lastDayOf, later, type Month, shiftMonth } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { type Money, money } from '@/lib/money/money';
import { netOfGross, vatPercentOn } from '@/lib/money/vat';
import { sumInBasis, type UsageSummary, type UsageTotal } from '@/lib/rating/usage-summary';
import { inBoth } from '@/lib/text/text';
import type { Charge } from './charge';

const NAMES = { call: { pl: 'Połączenia', en: 'Calls' }, sms: { pl: 'SMS', en: 'SMS' } };

/** What was priced gross becomes net once, as a sum. */
export function netOfUsage(totals: UsageTotal[], month: Month): Money {
  return sumInBasis(totals, 'net').plus(netOfGross(sumInBasis(totals, 'gross'), vatPercentOn(lastDayOf(month))));
}

/** A month's calls make one line and its messages another, billed in arrears. */
export function usageCharges(history: ContractHistory, month: Month, { totals }: UsageSummary): Charge[] {
  return (['call', 'sms'] as const).flatMap((service): Charge[] => {
    const net = netOfUsage(
      totals.filter((total) => total.service === service),
      month,
    );
    if (net.isZero()) return [];
    return [
      {
        month,
        key: `usage:${service}`,
        billFrom: shiftMonth(month, 1),
        kind: 'usage',
        description: inBoth((locale) => `${NAMES[service][locale]}: ${formatMonth(month, locale)}`),
        unit: 'szt.',
        quantity: money('1'),
        unitPrice: net,
        net,
        from: later(firstDayOf(month), history.start),
        until: earlier(lastDayOf(month), history.end),
      },
    ];
  });
}
