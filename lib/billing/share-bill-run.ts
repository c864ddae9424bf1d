import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import { attempt, type Database, inTransaction, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { type BillBatch, type BillRun, Prisma } from '@/lib/db/generated/client';
import { lock } from '@/lib/db/locks';
import { PROCESS_NAME } from '@/lib/db/session';
import { enqueue, isRetrying } from '@/lib/jobs/enqueue';
import { failedWith } from '@/lib/work/failure-text';
import { billBatch, type BillFailure, membersOf } from './bill-batch';
import { draftBills } from './bill-subscribers';
import { markAccounts } from './mark-accounts';
import { finishBillRun } from './run-bill';

// Workers work out their batches side by side, and issue them one after another in the subscribers' order. So the
// documents and their numbers are the same whoever took part, and whoever died.

/** Waits for whoever holds the batch, and tells whether they billed it. There is none before the first. */
async function awaitBatch(tx: Transaction, billRunId: number, position: number): Promise<boolean> {
  const [batch] = await tx.$queryRaw<Pick<BillBatch, 'worker'>[]>`
    SELECT worker FROM "BillBatch" WHERE "billRunId" = ${billRunId} AND position = ${position} FOR SHARE`;
  return batch?.worker !== null;
}

/**
 * The first of these that nobody holds; it may just have been billed. Asking for an unbilled one here would leave locks
 * on those that were passed over, and so a deadlock with whoever waits for them.
 */
async function claimBatch(tx: Transaction, billRunId: number, positions: number[]): Promise<BillBatch | undefined> {
  const [batch] = await tx.$queryRaw<BillBatch[]>`
    SELECT * FROM "BillBatch" WHERE "billRunId" = ${billRunId} AND position = ANY(${positions}::int[])
    ORDER BY position LIMIT 1 FOR UPDATE SKIP LOCKED`;
  return batch;
}

async function recordProgress(tx: Transaction, run: BillRun, { position }: BillBatch): Promise<void> {
  const where = { billRunId: run.id };
  const count = await tx.billBatch.count({ where });
  if (position + 1 < count) {
    const progress = Math.floor((100 * (position + 1)) / count);
    return void (await tx.billRun.update({ where: { id: run.id }, data: { status: 'running', progress } }));
  }
  const batches = await tx.billBatch.findMany({ where, orderBy: { position: 'asc' } });
  await finishBillRun(
    tx,
    run,
    batches.flatMap(({ failures }) => failures as unknown as BillFailure[]),
  );
}

/** Bills a batch if it can. False when none is left. */
async function billNextBatch(tx: Transaction, context: Context, run: BillRun): Promise<boolean> {
  const unbilled = await tx.billBatch.findMany({ where: { billRunId: run.id, worker: null } });
  if (unbilled.length === 0) return false;
  const positions = unbilled.map(({ position }) => position);
  const batch = await claimBatch(tx, run.id, positions);
  // Those who hold the rest may be dead, with their sessions not ended yet.
  if (!batch) await awaitBatch(tx, run.id, Math.min(...positions));
  if (!batch || batch.worker !== null) return true;

  const toBill = async () => (await membersOf(tx, batch)).filter(({ isHeld }) => !isHeld);
  const ids = (await toBill()).map(({ id }) => id);
  const mark = await markAccounts(tx, ids);
  const drafted = await attempt(tx, () => draftBills(tx, context, ids, run.month));
  if (!(await awaitBatch(tx, run.id, batch.position - 1))) return true;

  await lock(tx, 'documents');
  const members = await toBill();
  const markNow = await markAccounts(
    tx,
    members.map(({ id }) => id),
  );
  const drafts = 'result' in drafted && mark === markNow ? drafted.result : undefined;
  const { documents, failures } = await billBatch(tx, context, { ...run, billRunId: run.id }, members, drafts);
  await tx.billBatch.update({
    where: { billRunId_position: { billRunId: run.id, position: batch.position } },
    data: { worker: PROCESS_NAME, documents: documents.length, failures: toJson(failures) },
  });
  await recordProgress(tx, run, batch);
  return true;
}

/** The job, which any number of workers may run at once. Each batch commits alone, so a crash costs only those in hand. */
export async function runQueuedBill(db: Database, clock: Clock, billRunId: number): Promise<void> {
  const unfinished: Prisma.BillRunWhereInput = { id: billRunId, status: { not: 'done' } };
  const [run] = await db.billRun.updateManyAndReturn({
    where: unfinished,
    data: { status: 'running', failure: Prisma.DbNull },
  });
  if (!run) return;
  const context = { actor: { name: run.actor }, clock };
  try {
    // Each worker that joins calls for one more, unless a lasting fault would then multiply the jobs.
    const left = await db.billBatch.count({ where: { billRunId, worker: null } });
    if (left > 1 && !(await isRetrying(db, 'bill-run'))) await enqueue(db, 'bill-run', { billRunId });
    while (await inTransaction(db, (tx) => billNextBatch(tx, context, run)));
  } catch (error) {
    await db.billRun.updateMany({ where: unfinished, data: failedWith(error) });
    throw error;
  }
}
