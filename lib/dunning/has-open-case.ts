import type { Db } from '@/lib/db/client';

/** One query, where a whole standing takes eight. */
export async function hasOpenCase(db: Db, subscriberId: number): Promise<boolean> {
  return (await db.dunningCase.count({ where: { subscriberId, closedOn: null } })) > 0;
}
