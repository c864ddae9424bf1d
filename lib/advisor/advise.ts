import {
  addDays,
  countDays,
  daysIn,
  earlier,
  firstDayOf,
  type IsoDate,
  lastDayOf,
  later,
  monthOf,
  monthsBetween,
  shiftMonth,
} from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import { RATING_FIELDS, toRatingCall } from '@/lib/calls/explain-stored-call';
import { loadUsage, type MonthUsage } from '@/lib/calls/load-usage';
import type { ContractHistory } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { money, sum } from '@/lib/money/money';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import { comparePlans, type Offer } from './compare-plans';

const MONTHS_COMPARED = 3;
/** Every call is priced on dozens of offers, and one busy month says as much as three. */
const ENOUGH_CALLS = 3_000;

export interface Advice {
  from: IsoDate;
  until: IsoDate;
  calls: number;
  /** The fixed terms that any list offers, in months. */
  terms: number[];
  present: Offer;
  offers: Offer[];
}

const countCalls = (months: MonthUsage[]) =>
  months.flatMap(({ summary }) => summary.totals).reduce((all, { count }) => all + count, 0);

/**
 * The last three whole months, or as few of the latest as hold enough calls. It starts with one that has calls, since
 * earlier ones may lie in another system. A contract with none in those is judged by this month so far.
 */
async function daysCompared(db: Db, { id: contractId, start }: ContractHistory, today: IsoDate) {
  const month = monthOf(today);
  const usage = await loadUsage(db, { contractId, month: { gte: shiftMonth(month, -MONTHS_COMPARED), lte: month } });
  const whole = usage.filter((each) => each.month < month);
  const first = whole.findLast((_, index) => countCalls(whole.slice(index)) >= ENOUGH_CALLS) ?? usage[0];
  if (!first) return null;
  const from = later(firstDayOf(first.month), start);
  return { from, until: first.month < month ? lastDayOf(shiftMonth(month, -1)) : today };
}

/** Prices a contract's real calls on every plan and pack open to it. Null when it has no recent calls. */
export async function advise(
  db: Db,
  history: ContractHistory,
  today: IsoDate,
  termMonths: number | null,
): Promise<Advice | null> {
  const days = await daysCompared(db, history, today);
  if (!days) return null;
  const { from, until } = days;
  const span = monthsBetween(monthOf(from), monthOf(until));
  const answeredAt = { gte: new Date(startOfWarsawDay(from)), lt: new Date(startOfWarsawDay(addDays(until, 1))) };
  const stored = await db.call.findMany({
    where: { contractId: history.id, month: { in: span }, answeredAt, quantity: { gt: 0 } },
    select: RATING_FIELDS,
    orderBy: { answeredAt: 'asc' },
  });
  const months = sum(
    span.map((each) =>
      money(String(countDays(later(firstDayOf(each), from), earlier(lastDayOf(each), until)))).div(daysIn(each)),
    ),
  );
  const traffic = { calls: stored.map(toRatingCall), months };
  const versions = await allTariffVersions(db);
  const terms = [...new Set(versions.flatMap(({ tariff }) => tariff.terms))]
    .filter((term) => term !== 'indefinite')
    .sort((a, b) => a - b);
  return {
    from,
    until,
    calls: stored.length,
    terms,
    ...(await comparePlans(history, versions, traffic, { today, termMonths })),
  };
}
