import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import { type Month, shiftMonth } from '@/lib/calendar/dates';
import { insertRows } from '@/lib/db/bulk';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { enqueue } from '@/lib/jobs/enqueue';
import { money } from '@/lib/money/money';
import { failedWith } from '@/lib/work/failure-text';
import { billEveryone, checkBillRun } from '../run-bill';
import { compareBills, type Invoiced } from './compare-bills';

/** With more subscribers than this, the work goes to the background. */
export const DONE_AT_ONCE = 300;

/** An invoice that was corrected counts as it stands. */
async function invoicedFor(db: Db, month: Month): Promise<Invoiced> {
  const rows = await db.$queryRaw<{ subscriberId: number; gross: string }[]>`
    SELECT invoice."subscriberId",
      sum(invoice.gross + coalesce((SELECT sum(gross) FROM "Document" WHERE "correctsId" = invoice.id), 0))::text AS gross
    FROM "BillRun" run JOIN "Document" invoice ON invoice."billRunId" = run.id
    WHERE run.month = ${month} AND invoice.kind = 'invoice' GROUP BY 1`;
  return new Map(rows.map(({ subscriberId, gross }) => [subscriberId, money(gross)]));
}

/** The job. Held subscribers are rehearsed too, so that holding or releasing one needs no new preview. */
export async function performPreview(db: Database, clock: Clock, previewId: number): Promise<void> {
  const where = { id: previewId };
  const [preview] = await db.billPreview.updateManyAndReturn({
    where: { ...where, status: { not: 'done' } },
    data: { status: 'running' },
  });
  if (!preview) return;
  const { month, actor } = preview;
  try {
    const { documents, failures } = await billEveryone(db, { actor: { name: actor }, clock }, month, {
      includeHeld: true,
      saveProgress: (progress) =>
        db.billPreview.updateMany({ where: { ...where, status: 'running' }, data: { progress } }),
    });
    const before = await invoicedFor(db, shiftMonth(month, -1));
    for (const { subscriberId } of failures) before.delete(subscriberId);
    const bills = compareBills(documents, before, await invoicedFor(db, month));
    await inTransaction(db, async (tx) => {
      const data = { status: 'done', progress: 100, failures: toJson(failures) } as const;
      // A newer preview, or the run itself, may have replaced it meanwhile.
      if ((await tx.billPreview.updateMany({ where, data })).count === 0) return;
      await insertRows(
        tx,
        'BillPreviewRow',
        bills.map((bill, position) => ({ previewId, position, ...bill })),
      );
    });
  } catch (error) {
    await db.billPreview.updateMany({ where, data: failedWith(error) });
    throw error;
  }
}

/** The month's real run, undone, and compared with last month's. It replaces the month's earlier preview. */
export async function previewBill(
  db: Database,
  { actor, clock }: Context,
  { month }: { month: Month },
  doneAtOnce = DONE_AT_ONCE,
): Promise<void> {
  await checkBillRun(db, month, clock.today());
  const isLarge = (await db.subscriber.count()) > doneAtOnce;
  const previewId = await inTransaction(db, async (tx) => {
    await tx.$executeRaw`LOCK TABLE "BillPreview" IN SHARE ROW EXCLUSIVE MODE`;
    await tx.billPreview.deleteMany({ where: { month } });
    const auditMark = (await tx.auditEntry.aggregate({ _max: { id: true } }))._max.id ?? 0;
    const { id } = await tx.billPreview.create({
      data: { month, status: 'queued', auditMark, actor: actor.name, createdAt: clock.now() },
    });
    if (isLarge) await enqueue(tx, 'bill-preview', { previewId: id });
    return id;
  });
  if (!isLarge) await performPreview(db, clock, previewId);
}
