import type { Context } from '@/lib/audit/context';
import { formatMonth, type IsoDate, isMonth, type Month, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { type Database, type Db, inTransaction, rehearse, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import { totalsOf } from '@/lib/documents/draft';
import type { DocumentSummary } from '@/lib/documents/issue-documents';
import { requireSeller } from '@/lib/settings/seller';
import { refuse } from '@/lib/text/refusal';
import { throttledProgress } from '@/lib/work/progress';
import { billBatch, type BillFailure, membersOf, planBatches } from './bill-batch';

export interface BillResult {
  month: Month;
  /** Null in a dry run, whose documents were undone: their ids and numbers mean nothing. */
  billRunId: number | null;
  invoices: number;
  corrections: number;
  /** Empty with `sumsOnly`. */
  documents: DocumentSummary[];
  failures: BillFailure[];
  /** The references of subscribers who were passed by. */
  held: string[];
  net: string;
  vat: string;
  gross: string;
}

/** Invoices cannot be taken back, and a month this far ahead is a slip of the year. */
const MONTHS_AHEAD_REFUSED = 12;

export async function checkBillRun(db: Db, month: Month, today: IsoDate): Promise<void> {
  if (!isMonth(month)) {
    refuse(
      'month-invalid',
      { en: `"${month}" is not a month such as 2026-11.`, pl: `„${month}” to nie miesiąc w postaci 2026-11.` },
      'month',
    );
  }
  if (month >= shiftMonth(monthOf(today), MONTHS_AHEAD_REFUSED)) {
    const text = {
      en: `${formatMonth(month, 'en')} is a year or more ahead; check the year.`,
      pl: `Miesiąc ${formatMonth(month)} jest odległy o rok lub więcej; sprawdź rok.`,
    };
    refuse('month-too-far', text, 'month');
  }
  await requireSeller(db);
}

interface RunOptions {
  /** Without it the run is only rehearsed, a batch at a time. */
  billRunId?: number | null;
  includeHeld?: boolean;
  /** Memory then does not grow with the number of subscribers. */
  sumsOnly?: boolean;
  saveProgress?: (percent: number) => Promise<unknown>;
}

export async function billEveryone(
  db: Db,
  context: Context,
  month: Month,
  { billRunId = null, includeHeld = false, sumsOnly = false, saveProgress }: RunOptions = {},
): Promise<BillResult> {
  const lists = { documents: [], failures: [], held: [] };
  const result: BillResult = { month, billRunId, invoices: 0, corrections: 0, ...lists, ...totalsOf([]) };
  const transact = billRunId === null ? rehearse : inTransaction;
  const showProgress = saveProgress && throttledProgress(saveProgress);
  const batches = await planBatches(db);
  for (const [index, batch] of batches.entries()) {
    const everyone = await membersOf(db, batch);
    const members = everyone.filter(({ isHeld }) => includeHeld || !isHeld);
    if (!includeHeld) result.held.push(...everyone.filter(({ isHeld }) => isHeld).map(({ ref }) => ref));
    const { documents, failures } = await transact(db, (tx) => billBatch(tx, context, result, members));
    for (const { kind } of documents) result[kind === 'correction' ? 'corrections' : 'invoices'] += 1;
    if (!sumsOnly) result.documents.push(...documents);
    result.failures.push(...failures);
    Object.assign(result, totalsOf([result, ...documents]));
    showProgress?.((99 * (index + 1)) / batches.length);
  }
  return result;
}

export async function finishBillRun(
  tx: Transaction,
  { id, month }: { id: number; month: Month },
  failures: BillFailure[],
): Promise<void> {
  await tx.billPreview.deleteMany({ where: { month } });
  await tx.billRun.update({ where: { id }, data: { status: 'done', progress: 100, failures: toJson(failures) } });
}

/**
 * That month's fees, and all that is still unbilled from earlier months. One subscriber's fault stops no other.
 * It is one transaction, so a run that fails or is killed has changed nothing.
 */
export async function runBill(
  db: Database,
  context: Context,
  { month, dryRun = false, sumsOnly }: { month: Month; dryRun?: boolean; sumsOnly?: boolean },
): Promise<BillResult> {
  await checkBillRun(db, month, context.clock.today());
  if (dryRun) return billEveryone(db, context, month, { sumsOnly });
  return inTransaction(db, async (tx) => {
    await lock(tx, 'documents');
    const run = await tx.billRun.create({
      data: { month, status: 'running', actor: context.actor.name, createdAt: context.clock.now() },
    });
    const result = await billEveryone(tx, context, month, { billRunId: run.id, sumsOnly });
    await finishBillRun(tx, run, result.failures);
    return result;
  });
}
