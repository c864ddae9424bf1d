import type { Db, Transaction } from '@/lib/db/client';

/** Makes other changes wait for the transaction, and every process forget what it remembers once that commits. */
export async function beginChange(tx: Transaction): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "NetworkTables" (id, stamp, ranges, ported) VALUES (1, gen_random_uuid(), 0, 0)
    ON CONFLICT (id) DO UPDATE SET stamp = excluded.stamp`;
}

export async function countNetworkTables(db: Db): Promise<{ ranges: number; ported: number }> {
  return (await db.networkTables.findFirst({ select: { ranges: true, ported: true } })) ?? { ranges: 0, ported: 0 };
}
