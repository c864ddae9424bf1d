import type { IsoDate } from '@/lib/calendar/dates';
import { STOP_ALL_CALLS } from '@/lib/contract-history/barring';
import type { Db } from '@/lib/db/client';
import { covering, toDbDate } from '@/lib/db/columns';

/** Those with a running contract whose outgoing calls are all stopped today, for whatever cause. */
export async function blockedSubscribers(db: Db, today: IsoDate, subscriberIds?: number[]): Promise<Set<number>> {
  const day = toDbDate(today);
  const inForce = { kind: { in: [...STOP_ALL_CALLS] }, ...covering(today) };
  const contracts = await db.contract.findMany({
    where: {
      subscriberId: subscriberIds && { in: subscriberIds },
      restrictions: { some: inForce },
      OR: [{ end: null }, { end: { gte: day } }],
    },
    select: { subscriberId: true },
  });
  return new Set(contracts.map(({ subscriberId }) => subscriberId));
}
