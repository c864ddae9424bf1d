import type { Db } from '@/lib/db/client';
import type { TariffImpact } from '@/lib/db/generated/client';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import type { ImpactRow, ImpactTotals } from './sum-impact';

export interface Impact extends Omit<TariffImpact, 'failure' | 'totals' | 'rows'> {
  failure: Text | null;
  /** Null until the work is done. */
  totals: ImpactTotals | null;
  subscribers: Paged<ImpactRow & { name: string }>;
}

/** Null when none was asked for, or the draft has changed since. */
export async function findImpact(db: Db, draft: { id: number; checksum: string }, page = 1): Promise<Impact | null> {
  const impact = await db.tariffImpact.findUnique({ where: { draftId: draft.id }, omit: { rows: true } });
  if (impact?.checksum !== draft.checksum) return null;
  const totals = impact.totals as unknown as ImpactTotals | null;
  const read = async ({ skip, take }: { skip: number; take: number }) => {
    const rows = await db.$queryRaw<{ entry: ImpactRow; name: string }[]>`
      SELECT entry, subscriber.name
      FROM "TariffImpact" impact,
        jsonb_path_query(impact.rows, ${`$[${skip} to ${skip + take - 1}]`}::jsonpath) WITH ORDINALITY page(entry, place)
        JOIN "Subscriber" subscriber ON subscriber.id = (entry ->> 'subscriberId')::int
      WHERE impact.id = ${impact.id} ORDER BY place`;
    return rows.map(({ entry, name }) => ({ ...entry, name }));
  };
  const subscribers = await readPage(page, read, () => Promise.resolve(totals?.rows ?? 0));
  return { ...impact, failure: impact.failure as Text | null, totals, subscribers };
}
