import type { Db } from '@/lib/db/client';

/** Differs once anything was written that these subscribers' bills are made from: their details, contracts, calls' sums, documents. */
export async function markAccounts(db: Db, subscriberIds: number[]): Promise<string> {
  const [row] = await db.$queryRaw<{ mark: string }[]>`
    SELECT concat(
      (SELECT md5(string_agg(concat(id, ':', xmin), ' ' ORDER BY id)) FROM "Subscriber" WHERE id = ANY(${subscriberIds}::int[])),
      md5(string_agg(concat(contract.revision, ':', usage.xmin), ' ' ORDER BY contract.id, usage.month)),
      (SELECT count(*) FROM "Document" WHERE "subscriberId" = ANY(${subscriberIds}::int[]))
    ) AS mark
    FROM "Contract" contract LEFT JOIN "UsageMonth" usage ON usage."contractId" = contract.id
    WHERE contract."subscriberId" = ANY(${subscriberIds}::int[])`;
  return row?.mark ?? '';
}
