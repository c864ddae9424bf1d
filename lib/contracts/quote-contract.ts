import {
  addDays,
  countDays,
  firstOfMonthOnOrAfter,
  formatMonth,
  type IsoDate,
  later,
  type Month,
  monthOf,
} from '@/lib/calendar/dates';
import type { Charge } from '@/lib/charges/charge';
import { chargesUpTo } from '@/lib/charges/charges';
import { monthlyFeeOn, positionsOn } from '@/lib/charges/positions';
import { reliefOn } from '@/lib/charges/relief';
import { agreementOn, type ContractHistory, termEndOf, variantOn } from '@/lib/contract-history/history';
import { type Basis, type Money, money, roundToGrosz, sum, toAmount } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { inBoth, type Text } from '@/lib/text/text';
import { counted } from './wording';

// Amounts are strings such as "12.30", since a quote is stored with what was signed.

export interface QuoteLine {
  name: Text;
  amount: string;
}

/** Its lines are net. */
export interface QuotedSum {
  lines: QuoteLine[];
  net: string;
  vat: string;
  gross: string;
}

export interface Relief {
  basis: Basis;
  amount: string;
  lines: QuoteLine[];
}

export interface FirstInvoices {
  /** Where the list invoices activation and devices apart, within this many days. */
  activation: (QuotedSum & { withinDays: number }) | null;
  first: QuotedSum & { month: Month };
}

export interface ContractQuote {
  /** In the first full month. */
  monthly: QuotedSum;
  /** The monthly fee once the fixed term is over. */
  afterTerm: { from: IsoDate; net: string; gross: string } | null;
  relief: Relief | null;
  /** An annex has none. */
  invoices: FirstInvoices | null;
}

type Priced = { name: Text; amount: Money };

const written = (lines: Priced[]) => lines.map(({ name, amount }) => ({ name, amount: toAmount(amount) }));

function taxed(net: Money, day: IsoDate) {
  const { vat, gross } = withVat(net, 'net', vatPercentOn(day));
  return { net: toAmount(net), vat: toAmount(vat), gross: toAmount(gross) };
}

function summed(lines: Priced[], day: IsoDate): QuotedSum {
  return { lines: written(lines), ...taxed(sum(lines.map(({ amount }) => amount)), day) };
}

export function quoteMonthlyFee(history: ContractHistory, day: IsoDate): QuotedSum {
  const lines = positionsOn(history, day).map(({ name, price, quantity }) => ({
    name: counted(name, quantity),
    amount: roundToGrosz(price.times(quantity)),
  }));
  return summed(lines, day);
}

/**
 * The relief of the term in force on a day: the list's own figure where it states one, else what the term saves. With
 * `onlyRest`, the share of it that falls on the days from then on.
 */
export function quoteRelief(history: ContractHistory, day: IsoDate, onlyRest = false): Relief | null {
  const agreement = agreementOn(history, day);
  const termEnd = termEndOf(agreement);
  if (termEnd === null || termEnd < day) return null;
  const rule = agreement.tariff.rules.termination;
  const { inPackage } = variantOn(history, day);
  const stated =
    rule.kind === 'per-month-left' &&
    rule.reliefs.find(
      (row) =>
        row.plan === agreement.planId &&
        row.term === agreement.termMonths &&
        (row.inPackage ?? inPackage) === inPackage,
    );
  const whole: Priced[] = stated
    ? [{ name: { en: 'Subscription', pl: 'Abonament' }, amount: money(stated.amount) }]
    : reliefOn(history, day);
  const days = countDays(onlyRest ? day : agreement.signed, termEnd);
  const lines = whole.map(({ name, amount }) => ({
    name,
    amount: roundToGrosz(amount.times(days).div(countDays(agreement.signed, termEnd))),
  }));
  if (lines.length === 0) return null;
  const total = sum(lines.map(({ amount }) => amount));
  return { basis: stated ? rule.basis : 'net', amount: toAmount(total), lines: written(lines) };
}

function withMonth({ kind, description, month }: Charge): Text {
  return kind === 'one-off' ? description : inBoth((locale) => `${description[locale]}, ${formatMonth(month, locale)}`);
}

/** Calls aside, what the first bill run after today holds, if it is made on the 1st. */
export function quoteFirstInvoices(history: ContractHistory, today: IsoDate): FirstInvoices {
  const runDay = firstOfMonthOnOrAfter(later(history.start, addDays(today, 1)));
  const withinDays = history.agreements[0].tariff.rules.fees.activationWithinDays;
  const charges = chargesUpTo(history, monthOf(runDay));
  const apart = withinDays === undefined ? [] : charges.filter(({ isActivation }) => isActivation);
  const invoiceOf = (lines: Charge[]) =>
    summed(
      lines.map((charge) => ({ name: withMonth(charge), amount: charge.net })),
      runDay,
    );
  return {
    activation: withinDays !== undefined && apart.length > 0 ? { ...invoiceOf(apart), withinDays } : null,
    first: { ...invoiceOf(charges.filter((charge) => !apart.includes(charge))), month: monthOf(runDay) },
  };
}

/** The running costs of the agreement that takes effect on a day. */
export function quoteAgreement(
  history: ContractHistory,
  from: IsoDate,
  keepsTerm: boolean,
): Omit<ContractQuote, 'invoices'> {
  const termEnd = termEndOf(agreementOn(history, from));
  const afterTerm = termEnd && addDays(termEnd, 1);
  // A suspension is no part of what is agreed.
  const running = { ...history, restrictions: [] };
  const firstFullMonth = firstOfMonthOnOrAfter(from);
  return {
    monthly: quoteMonthlyFee(running, afterTerm && afterTerm <= firstFullMonth ? from : firstFullMonth),
    afterTerm: afterTerm ? { from: afterTerm, ...taxed(monthlyFeeOn(running, afterTerm), afterTerm) } : null,
    relief: quoteRelief(history, from, keepsTerm),
  };
}
