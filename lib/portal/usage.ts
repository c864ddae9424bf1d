import { type NextBill, nextBill } from '@/lib/billing/next-bill';
import { type IsoDate, lastDayOf, type Month, monthOf, monthsBetween, shiftMonth } from '@/lib/calendar/dates';
import { findMonthUsage, type SubscriberUsage } from '@/lib/calls/find-month-usage';
import { loadUsage } from '@/lib/calls/load-usage';
import type { Db } from '@/lib/db/client';
import { type Money, sum } from '@/lib/money/money';
import { sumInBasis, type UsageTotal } from '@/lib/rating/usage-summary';
import type { Category } from '@/lib/tariffs/schema/rates';
import { isRefusal } from '@/lib/text/refusal';
import { grossOn } from './gross';

const MONTHS_SHOWN = 6;

export const CALL_KINDS = ['mobile', 'landline', 'abroad', 'special', 'sms'] as const;
export type CallKind = (typeof CALL_KINDS)[number];

const KIND_OF: Record<Category, CallKind> = {
  own: 'landline',
  local: 'landline',
  'inter-zone': 'landline',
  fixed: 'landline',
  mobile: 'mobile',
  international: 'abroad',
  'shared-cost': 'special',
  premium: 'special',
  short: 'special',
  free: 'special',
  other: 'special',
  sms: 'sms',
};

export interface KindTotal {
  kind: CallKind;
  count: number;
  /** Seconds of talk, or message parts. */
  quantity: number;
  gross: Money;
}

export interface MonthCost {
  month: Month;
  kinds: KindTotal[];
  gross: Money;
}

function costOf(month: Month, totals: UsageTotal[]): MonthCost {
  const grossOf = (rows: UsageTotal[]) =>
    sum((['net', 'gross'] as const).map((basis) => grossOn(lastDayOf(month), sumInBasis(rows, basis), basis)));
  const kinds = CALL_KINDS.map((kind) => {
    const rows = totals.filter(({ category, service }) => (service === 'sms' ? 'sms' : KIND_OF[category]) === kind);
    const total = (field: 'count' | 'quantity') => rows.reduce((all, row) => all + row[field], 0);
    return { kind, count: total('count'), quantity: total('quantity'), gross: grossOf(rows) };
  }).filter(({ count }) => count > 0);
  return { month, kinds, gross: sum(kinds.map(({ gross }) => gross)) };
}

/** Oldest first, from the first recent month that has calls up to this one. */
export async function listMonthCosts(db: Db, today: IsoDate, subscriberId: number): Promise<MonthCost[]> {
  const last = monthOf(today);
  const month = { gt: shiftMonth(last, -MONTHS_SHOWN), lte: last };
  const usage = await loadUsage(db, { contract: { subscriberId }, month });
  return monthsBetween(usage[0]?.month ?? last, last).map((each) =>
    costOf(
      each,
      usage.flatMap((row) => (row.month === each ? row.summary.totals : [])),
    ),
  );
}

export interface OwnMonth extends MonthCost, Pick<SubscriberUsage, 'bundles' | 'unrated'> {
  /** The newest call that has reached us. */
  lastCallAt: Date | null;
}

export async function loadOwnMonth(db: Db, subscriberId: number, month: Month): Promise<OwnMonth> {
  const [{ bundles, totals, unrated }, { _max }] = await Promise.all([
    findMonthUsage(db, subscriberId, month),
    db.usageMonth.aggregate({ where: { month, contract: { subscriberId } }, _max: { lastAnsweredAt: true } }),
  ]);
  return { ...costOf(month, totals), bundles, unrated, lastCallAt: _max.lastAnsweredAt };
}

/** Null when there is nothing to bill, or a contract lacks a price, which only staff can mend. */
export async function estimateNextBill(db: Db, today: IsoDate, subscriberId: number): Promise<NextBill | null> {
  try {
    const bill = await nextBill(db, today, subscriberId);
    return bill.due.length + bill.overcharged.length > 0 ? bill : null;
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}
