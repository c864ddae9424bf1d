import type { Db } from '@/lib/db/client';

/**
 * No stored call was answered later; null when there is none. A search for the newest calls starts here, or it would
 * have to step over every row of an import that is under way.
 */
export async function findLatestAnswer(db: Db): Promise<Date | null> {
  const [row] = await db.$queryRaw<{ latest: Date | null }[]>`
    SELECT greatest(
      (SELECT max("lastAnsweredAt") FROM "UsageMonth"),
      (SELECT "answeredAt" FROM "Call" WHERE "contractId" IS NULL ORDER BY "contractId" DESC, "answeredAt" DESC LIMIT 1)
    ) AS latest`;
  return row?.latest ?? null;
}
