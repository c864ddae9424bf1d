import {
  addDays,
  earlier,
  firstOfMonthOnOrAfter,
  later,
  type Month,
  monthOf,
  monthsBetween,
} from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import type { Charge } from './charge';
import { monthlyFeesOf } from './monthly-fees';
import { oneOffFeesOf } from './one-off-fees';

/** The month of the first bill run that invoices the contract. */
export function firstBillingMonth({ start, agreements }: ContractHistory): Month {
  const waitsForFullMonth = agreements[0].tariff.rules.fees.firstInvoice === 'first-full-month';
  return monthOf(waitsForFullMonth ? firstOfMonthOnOrAfter(start) : start);
}

/** The fees, monthly and one-off, that a contract owes for its whole life up to the end of a month. */
export function chargesUpTo(history: ContractHistory, lastMonth: Month): Charge[] {
  const { start, end, billedUntil } = history;
  const first = monthOf(later(start, billedUntil && addDays(billedUntil, 1)));
  const months = monthsBetween(first, earlier(lastMonth, end && monthOf(end)));
  const fees = [
    ...oneOffFeesOf(history).filter(({ month }) => month <= lastMonth),
    ...months.flatMap(monthlyFeesOf(history)),
  ];
  const firstRun = firstBillingMonth(history);
  return fees.map((fee) => ({ ...fee, billFrom: later(fee.month, firstRun) }));
}

export function charges(history: ContractHistory, month: Month): Charge[] {
  return chargesUpTo(history, month).filter((charge) => charge.month === month);
}
