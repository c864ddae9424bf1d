import type { Context } from '@/lib/audit/context';
import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { Breach } from './breach';
import { loadLimits } from './contract-limits';
import { findPremiumBreaches } from './find-breaches';
import { limitSettings } from './limit-settings';
import { raiseAlerts } from './raise-alerts';

// A parked call gets its price by hand or from a new rate, when no import is there to check the threshold.

async function findUnnoticed(db: Db, today: IsoDate, subscriberId?: number): Promise<Breach[]> {
  const month = monthOf(today);
  const rows = await db.usageMonth.findMany({
    where: {
      month,
      contract: { subscriberId },
      summary: { path: ['totals'], array_contains: [{ category: 'premium' }] },
    },
    select: { contractId: true, lastAnsweredAt: true },
  });
  const arrivals = rows.map(({ contractId, lastAnsweredAt: last }) => ({ contractId, month, first: last, last }));
  const contractIds = rows.map(({ contractId }) => contractId);
  return findPremiumBreaches(db, arrivals, await loadLimits(db, contractIds));
}

export async function subscribersOverPremium(db: Db, today: IsoDate): Promise<number[]> {
  const id = { in: (await findUnnoticed(db, today)).map(({ contractId }) => contractId) };
  const contracts = await db.contract.findMany({ where: { id }, distinct: 'subscriberId' });
  return contracts.map(({ subscriberId }) => subscriberId);
}

/** Gives how many alerts it raised. */
export function recheckPremium(db: Db, context: Context, subscriberId: number): Promise<number> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const breaches = await findUnnoticed(tx, context.clock.today(), subscriberId);
    await raiseAlerts(tx, context, breaches, await limitSettings.get(tx));
    return breaches.length;
  });
}
