import { loadAccounts } from '@/lib/billing/load-accounts';
import { firstDayOf, type IsoDate, lastDayOf, type Month, shiftMonth } from '@/lib/calendar/dates';
import { FILING_MONTHS } from '@/lib/complaints/complaint';
import { inBatches } from '@/lib/db/bulk';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { type Hold, holdsOf, OPEN_COMPLAINT, unsettledMonths } from './holds';

export interface DueMonth {
  month: Month;
  calls: number;
  /** Empty when it can go. */
  holds: Hold[];
}

const BATCH = 500;

async function countUnsettled(db: Db, today: IsoDate): Promise<Map<Month, number>> {
  const counts = new Map<Month, number>();
  const ids = (await db.contract.findMany({ select: { id: true } })).map(({ id }) => id);
  for (const batch of inBatches(ids, BATCH)) {
    for (const account of await loadAccounts(db, { id: { in: batch } })) {
      for (const month of unsettledMonths(account, today)) counts.set(month, (counts.get(month) ?? 0) + 1);
    }
  }
  return counts;
}

/** Those that name the month's invoice, or that came in time to be about its calls. */
function countComplaints(db: Db, month: Month): Promise<number> {
  const inTime = { gte: toDbDate(firstDayOf(month)), lte: toDbDate(lastDayOf(shiftMonth(month, FILING_MONTHS + 1))) };
  const aboutMonth = [
    { document: { lines: { some: { chargeMonth: month } } } },
    { documentId: null, receivedOn: inTime, subscriber: { contracts: { some: { usage: { some: { month } } } } } },
  ];
  return db.complaint.count({ where: { AND: [OPEN_COMPLAINT, { OR: aboutMonth }] } });
}

/** The months before `oldestKept` that still have calls, oldest first. */
export async function findDueMonths(db: Db, today: IsoDate, oldestKept: Month): Promise<DueMonth[]> {
  const months = await db.$queryRaw<{ month: Month; calls: number; parked: number; barred: number }[]>`
    SELECT month, count(*)::int AS calls, count(*) FILTER (WHERE status = 'unrated')::int AS parked,
      count(*) FILTER (WHERE "barredBy" IS NOT NULL AND decision IS NULL)::int AS barred
    FROM "Call" WHERE month < ${oldestKept} GROUP BY 1 ORDER BY 1`;
  if (months.length === 0) return [];
  const unsettled = await countUnsettled(db, today);
  const due: DueMonth[] = [];
  for (const { month, calls, parked, barred } of months) {
    const [unbilled, complaint] = [unsettled.get(month) ?? 0, await countComplaints(db, month)];
    due.push({ month, calls, holds: holdsOf({ parked, barred, unbilled, complaint }) });
  }
  return due;
}
