import type { Context } from '@/lib/audit/context';
import type { Month } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { enqueue } from '@/lib/jobs/enqueue';
import { LARGEST_BATCH, planBatches } from './bill-batch';
import { checkBillRun } from './run-bill';

/** A small operator's run is cut finer, so that it too shows progress and can be shared. */
const FEWEST_BATCHES = 10;
const SMALLEST_BATCH = 10;

/** Hands a run to the workers, and gives its id. */
export function queueBillRun(db: Db, { actor, clock }: Context, { month }: { month: Month }): Promise<number> {
  return inTransaction(db, async (tx) => {
    await checkBillRun(tx, month, clock.today());
    const share = Math.ceil((await tx.subscriber.count()) / FEWEST_BATCHES);
    const batches = await planBatches(tx, Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, share)));
    const { id } = await tx.billRun.create({
      data: { month, status: 'queued', actor: actor.name, createdAt: clock.now() },
    });
    await tx.billBatch.createMany({ data: batches.map((batch, position) => ({ ...batch, position, billRunId: id })) });
    await enqueue(tx, 'bill-run', { billRunId: id });
    return id;
  });
}
