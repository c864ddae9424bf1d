import { dayNumber, type IsoDate } from '@/lib/calendar/dates';
import { workingDayOnOrAfter } from '@/lib/calendar/holidays';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import { type Money, money, sum } from '@/lib/money/money';
import { type Paged, pageOf } from '@/lib/paging/paging';
import { ledgerItemsSql } from '@/lib/payments/ledger';
import { loadOpenItems, type OpenItem } from '@/lib/payments/open-items';

/** Each with the most days overdue that it takes. */
const AGE_LIMITS = { current: 0, upTo30: 30, upTo60: 60, upTo90: 90, older: Infinity };
export type Age = keyof typeof AGE_LIMITS;
export const AGES = Object.keys(AGE_LIMITS) as [Age, ...Age[]];

export interface AgeSum {
  age: Age;
  count: number;
  open: Money;
}

export interface AgedItem extends OpenItem {
  daysOverdue: number;
  age: Age;
}

function ageOn(today: IsoDate, lastDayToPay: IsoDate): Pick<AgedItem, 'daysOverdue' | 'age'> {
  const daysOverdue = Math.max(0, dayNumber(today) - dayNumber(lastDayToPay));
  return { daysOverdue, age: AGES.find((age) => daysOverdue <= AGE_LIMITS[age]) ?? 'older' };
}

async function loadAgedItems(db: Db, today: IsoDate, subscriberIds?: number[]): Promise<AgedItem[]> {
  return (await loadOpenItems(db, subscriberIds)).map((item) => ({ ...item, ...ageOn(today, item.lastDayToPay) }));
}

/** PostgreSQL adds up the plain accounts. Those with money that is set against nothing yet take `loadOpenItems`. */
export async function sumReceivablesByAge(db: Db, today: IsoDate): Promise<AgeSum[]> {
  const rows = await db.$queryRaw<{ inCredit: number | null; dueOn: IsoDate; count: number; open: string }[]>`
    SELECT CASE WHEN "hasCredit" THEN "subscriberId" END AS "inCredit", "dueOn"::text, count(*)::int, sum(open)::text AS open
    FROM (
      SELECT *, bool_or(open < 0) OVER (PARTITION BY "subscriberId") AS "hasCredit"
      FROM (${ledgerItemsSql()}) AS item WHERE open <> 0
    ) AS unsettled
    WHERE "table" = 'document' AND open > 0 GROUP BY 1, 2`;
  const plain = rows
    .filter(({ inCredit }) => inCredit === null)
    .map(({ dueOn, count, open }) => ({ ...ageOn(today, workingDayOnOrAfter(dueOn)), count, open: money(open) }));
  const inCredit = rows.flatMap((row) => row.inCredit ?? []);
  const others = inCredit.length === 0 ? [] : await loadAgedItems(db, today, inCredit);
  const partsOf = groupBy([...plain, ...others.map((item) => ({ ...item, count: 1 }))], ({ age }) => age);
  return AGES.map((age) => {
    const parts = partsOf.get(age) ?? [];
    const count = parts.reduce((total, part) => total + part.count, 0);
    return { age, count, open: sum(parts.map(({ open }) => open)) };
  });
}

/** Longest overdue first. `open` is the sum of all pages. */
export async function listReceivables(
  db: Db,
  today: IsoDate,
  { age, page }: { age?: Age; page: number },
): Promise<Paged<AgedItem & { name: string }> & { open: Money }> {
  const items = (await loadAgedItems(db, today)).filter((item) => age === undefined || item.age === age);
  const shown = pageOf(page, items);
  const subscribers = await db.subscriber.findMany({
    where: { id: { in: shown.rows.map(({ subscriberId }) => subscriberId) } },
    select: { id: true, name: true },
  });
  const names = new Map(subscribers.map(({ id, name }) => [id, name]));
  return {
    ...shown,
    rows: shown.rows.map((item) => ({ ...item, name: names.get(item.subscriberId) ?? '' })),
    open: sum(items.map(({ open }) => open)),
  };
}
