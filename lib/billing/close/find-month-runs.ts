import { firstDayOf, type IsoDate, type Month, monthOf } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { type DocumentSums, sumDocuments } from '@/lib/documents/list-documents';
import { type BillRunReport, findBillRun } from '../list-bill-runs';
import type { BillFailure } from '../bill-batch';

export interface MonthRuns {
  /** The last one for everybody. */
  latest: BillRunReport | null;
  /** Of all the month's runs, single subscribers' included. */
  issued: DocumentSums;
  failures: BillFailure[];
}

/** Those whom a run failed to bill, and who have not been billed alone since. */
async function openFailures(db: Db, run: { id: number; failures: unknown } | null): Promise<BillFailure[]> {
  if (!run) return [];
  const since = await db.billRun.findMany({ where: { id: { gt: run.id }, subscriberId: { not: null } } });
  const billed = new Set(since.map(({ subscriberId }) => subscriberId));
  return (run.failures as BillFailure[]).filter(({ subscriberId }) => !billed.has(subscriberId));
}

function lastFullRun(db: Db, month?: Month) {
  return db.billRun.findFirst({ where: { month, subscriberId: null }, orderBy: { id: 'desc' } });
}

export async function findMonthRuns(db: Db, month: Month): Promise<MonthRuns> {
  const last = await lastFullRun(db, month);
  return {
    latest: last && (await findBillRun(db, last.id)),
    issued: await sumDocuments(db, { billed: month }),
    failures: await openFailures(db, last),
  };
}

export async function countBillFailures(db: Db): Promise<number> {
  return (await openFailures(db, await lastFullRun(db))).length;
}

/** The contracts that wait for this month's run, while there has been none. */
export async function countAwaitingRun(db: Db, today: IsoDate): Promise<number> {
  const month = monthOf(today);
  if (await db.billRun.findFirst({ where: { month: { gte: month }, subscriberId: null, status: 'done' } })) return 0;
  const first = toDbDate(firstDayOf(month));
  return db.contract.count({
    where: { start: { lte: toDbDate(today) }, OR: [{ end: null }, { end: { gte: first } }] },
  });
}
