import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '@/lib/calendar/clock';
import type { Db } from '@/lib/db/client';

const [SECOND, MINUTE, HOUR] = [1_000, 60_000, 3_600_000];
const WINDOWS = [SECOND, MINUTE, HOUR];

/** Requests allowed in any second, minute and hour, from the API's description. */
const LIMITS = {
  'online-session': [10, 30, 120],
  'online-invoice': [10, 30, 180],
  'batch-session': [10, 20, 60],
  'session-status': [10, 120, 1200],
  'session-results': [10, 20, 200],
  // KSeF puts these in one group with the above. They stop short, so that results can still be asked for.
  upo: [10, 100, 1000],
  download: [8, 16, 64],
};
export type Limit = keyof typeof LIMITS;

const COUNTED_AS: Partial<Record<Limit, Limit>> = { upo: 'session-status' };

/** The request was not made, because KSeF would have refused it and then blocked for longer. */
export class LimitReached extends Error {
  constructor(readonly waitMs: number) {
    super(`The next request is allowed in ${waitMs} ms`);
  }
}

/** Counts a request that is about to be made. It waits out a second, and throws for anything longer. */
export async function takeTurn(db: Db, clock: Clock, kind: Limit): Promise<void> {
  const limit = COUNTED_AS[kind] ?? kind;
  const now = clock.now().getTime();
  await db.ksefRequest.deleteMany({ where: { limit, at: { lt: new Date(now - HOUR) } } });
  const where = { limit, at: { lte: new Date(now) } };
  const earlier = await db.ksefRequest.findMany({ where, select: { at: true }, orderBy: { at: 'desc' } });
  const waits = LIMITS[kind].map((most, index) => {
    const oldestThatCounts = earlier[most - 1]?.at.getTime();
    return oldestThatCounts === undefined ? 0 : oldestThatCounts + (WINDOWS[index] as number) - now;
  });
  const wait = Math.max(...waits);
  if (wait > SECOND) throw new LimitReached(wait);
  if (wait > 0) await sleep(wait);
  await db.ksefRequest.create({ data: { limit, at: clock.now() } });
}
