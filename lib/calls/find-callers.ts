import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';

/** The contracts that called these numbers since that day. A call is in the operator's own network while its number is held. */
export async function findCallers(db: Db, numbers: string[], since: IsoDate): Promise<number[]> {
  if (numbers.length === 0) return [];
  const callers = await db.$queryRaw<{ contractId: number }[]>`
    SELECT DISTINCT "contractId" FROM "Call"
    WHERE month >= ${monthOf(since)} AND "answeredAt" >= ${new Date(startOfWarsawDay(since))}
      AND "toNumber" = ANY(${numbers}::text[]) AND network IS NULL AND "contractId" IS NOT NULL`;
  return callers.map(({ contractId }) => contractId);
}
