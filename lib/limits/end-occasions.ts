import type { Context } from '@/lib/audit/context';
import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { LimitAlert, LimitKind } from '@/lib/db/generated/client';
import { lock, tryLock } from '@/lib/db/locks';
import { enqueue } from '@/lib/jobs/enqueue';
import { money, ZERO } from '@/lib/money/money';
import { liftableOn, liftRestrictions } from '@/lib/restrictions/lift-restrictions';
import { isReached } from './breach';
import { loadLimits } from './contract-limits';
import { loadPremiumSpending, loadUnbilledUsage } from './spending';

type Occasion = Pick<LimitAlert, 'contractId' | 'kind'> & { contract: { subscriberId: number } };

/** Those whose contracts are under the limit again: it was raised, or the calls were billed or priced lower. */
export async function findOccasionsOver(db: Db, today: IsoDate, subscriberIds?: number[]): Promise<Occasion[]> {
  const month = monthOf(today);
  const open = await db.limitAlert.findMany({
    where: {
      endedAt: null,
      contract: subscriberIds && { subscriberId: { in: subscriberIds } },
      OR: [{ kind: 'credit_limit' }, { kind: 'premium_limit', month }],
    },
    select: { contractId: true, kind: true, contract: { select: { subscriberId: true } } },
  });
  if (open.length === 0) return [];
  const ids = [...new Set(open.map(({ contractId }) => contractId))];
  const limitsOf = await loadLimits(db, ids);
  const unbilled = await loadUnbilledUsage(db, today, ids);
  const premium = await loadPremiumSpending(db, ids, month);
  return open.filter(({ contractId, kind }) => {
    const { creditLimit, premiumThreshold } = limitsOf(contractId);
    return kind === 'credit_limit'
      ? creditLimit === null || !isReached(unbilled.get(contractId) ?? ZERO, creditLimit)
      : money(String(premiumThreshold)).gt(premium.get(contractId) ?? ZERO);
  });
}

/** Lifts what the limit imposed, free of charge, and leaves it ready to be reached again. */
export async function endOccasion(tx: Transaction, context: Context, contractId: number, kind: LimitKind) {
  const today = context.clock.today();
  const month = kind === 'premium_limit' ? monthOf(today) : undefined;
  await tx.limitAlert.updateMany({
    where: { contractId, kind, month, endedAt: null },
    data: { endedAt: context.clock.now() },
  });
  if (liftableOn(await loadHistory(tx, { id: contractId }), today).some(({ cause }) => cause === kind)) {
    await liftRestrictions(tx, context, { contractId }, { cause: kind, chargeReconnection: false });
  }
}

/** Gives how many it ended. */
export function endOccasionsOver(db: Db, context: Context, subscriberIds: number[]): Promise<number> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const over = await findOccasionsOver(tx, context.clock.today(), subscriberIds);
    for (const { contractId, kind } of over) await endOccasion(tx, context, contractId, kind);
    return over.length;
  });
}

/** Waiting for the rating lock while issuing could deadlock, so when another holds it, a job does the lifting. */
export async function endOccasionsOfBilled(
  tx: Transaction,
  context: Context,
  issued: { subscriberId: number }[],
): Promise<void> {
  const billed = issued.map(({ subscriberId }) => subscriberId);
  const over = await findOccasionsOver(tx, context.clock.today(), billed);
  if (over.length === 0) return;
  const subscriberIds = over.map(({ contract }) => contract.subscriberId);
  if (await tryLock(tx, 'rating')) await endOccasionsOver(tx, context, subscriberIds);
  else await enqueue(tx, 'lift-limits', { subscriberIds, actor: context.actor });
}
