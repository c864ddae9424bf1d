import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import type { BillHold } from '@/lib/db/generated/client';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { requireText } from '@/lib/text/require-text';

/** Bill runs pass the subscriber by until released. What is owed waits, and nothing is lost. */
export function holdSubscriber(
  db: Db,
  context: Context,
  input: { subscriberId: number; reason: string },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const { id: subscriberId } = await requireNamedSubscriber(tx, input.subscriberId);
    const reason = requireText(input.reason, 'reason');
    const hold = { subscriberId, reason, actor: context.actor.name, createdAt: context.clock.now() };
    const before = { billingHeld: (await findHold(tx, subscriberId))?.reason ?? false };
    await tx.billHold.upsert({ where: { subscriberId }, create: hold, update: hold });
    const summary = { en: `Held back from billing: ${reason}`, pl: `Wstrzymano fakturowanie: ${reason}` };
    await recordAudit(tx, context, {
      action: 'billing.held',
      summary,
      subscriberId,
      before,
      after: { billingHeld: reason },
    });
  });
}

export function releaseSubscriber(db: Db, context: Context, { subscriberId }: { subscriberId: number }): Promise<void> {
  return inTransaction(db, async (tx) => {
    const change = {
      before: { billingHeld: (await findHold(tx, subscriberId))?.reason },
      after: { billingHeld: false },
    };
    if ((await tx.billHold.deleteMany({ where: { subscriberId } })).count === 0) return;
    const summary = { en: 'Released for billing', pl: 'Wznowiono fakturowanie' };
    await recordAudit(tx, context, { action: 'billing.released', summary, subscriberId, ...change });
  });
}

export function findHold(db: Db, subscriberId: number): Promise<BillHold | null> {
  return db.billHold.findUnique({ where: { subscriberId } });
}

/** Oldest first. */
export function listHolds(db: Db): Promise<(BillHold & { subscriber: { id: number; name: string } })[]> {
  return db.billHold.findMany({
    include: { subscriber: { select: { id: true, name: true } } },
    orderBy: { createdAt: 'asc' },
  });
}
