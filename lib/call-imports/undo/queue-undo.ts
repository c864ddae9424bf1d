import type { Context } from '@/lib/audit/context';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { enqueue } from '@/lib/jobs/enqueue';
import { isRefusal } from '@/lib/text/refusal';
import { failureText } from '@/lib/work/failure-text';
import { planUndo } from './plan-undo';
import { undoImport } from './undo-import';

/** Hands the undoing to the background worker, since a month of calls takes a while to rate afresh. */
export function queueUndo(db: Db, { actor }: Context, importId: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    await planUndo(tx, importId);
    const { count } = await tx.callImport.updateMany({
      where: { id: importId, OR: [{ undoStatus: null }, { undoStatus: 'failed' }] },
      data: { undoStatus: 'queued' },
    });
    if (count > 0) await enqueue(tx, 'undo-import', { importId, actor });
  });
}

/** The job. Running it again is harmless, and a fault is thrown so that the queue retries it. */
export async function runQueuedUndo(db: Database, context: Context, importId: number): Promise<void> {
  const unfinished = { id: importId, undoStatus: { not: 'done' as const } };
  const { count } = await db.callImport.updateMany({ where: unfinished, data: { undoStatus: 'running' } });
  if (count === 0) return;
  try {
    await undoImport(db, context, importId);
  } catch (error) {
    const undoFailure = toJson(failureText(error));
    await db.callImport.updateMany({ where: unfinished, data: { undoStatus: 'failed', undoFailure } });
    if (!isRefusal(error)) throw error;
  }
}
