import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { type Money, money, ZERO } from '@/lib/money/money';
import { ofSubscribers } from './ledger';
import { isOverdue, loadOpenItems } from './open-items';

export interface Balance {
  /** Negative when overpaid. */
  due: Money;
  overdue: Money;
}

const NOTHING: Balance = { due: ZERO, overdue: ZERO };

/** Negative when overpaid. Holds only those who have a document or a payment. */
export async function loadDues(db: Db, subscriberIds?: number[]): Promise<Map<number, Money>> {
  const theirs = ofSubscribers(subscriberIds);
  const sums = await db.$queryRaw<{ subscriberId: number; due: string }[]>`
    SELECT "subscriberId", sum(amount)::text AS due FROM (
      SELECT "subscriberId", gross AS amount FROM "Document" WHERE ${theirs}
      UNION ALL
      SELECT "subscriberId", -amount FROM "Posting" WHERE ${theirs}
    ) AS entry GROUP BY 1`;
  return new Map(sums.map(({ subscriberId, due }) => [subscriberId, money(due)]));
}

/** Holds every subscriber asked for; without a list, everyone who has a document or a payment. */
export async function loadBalances(db: Db, today: IsoDate, subscriberIds?: number[]): Promise<Map<number, Balance>> {
  const balances = new Map(subscriberIds?.map((id) => [id, NOTHING]));
  for (const [subscriberId, due] of await loadDues(db, subscriberIds)) balances.set(subscriberId, { ...NOTHING, due });
  for (const item of await loadOpenItems(db, subscriberIds)) {
    if (!isOverdue(item, today)) continue;
    const { due, overdue } = balances.get(item.subscriberId) ?? NOTHING;
    balances.set(item.subscriberId, { due, overdue: overdue.plus(item.open) });
  }
  return balances;
}

export async function loadBalance(db: Db, today: IsoDate, subscriberId: number): Promise<Balance> {
  return (await loadBalances(db, today, [subscriberId])).get(subscriberId) ?? NOTHING;
}
