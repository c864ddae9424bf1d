import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Rerating } from '@/lib/db/generated/client';
import { type Money, money, sum } from '@/lib/money/money';
import { type Paged, readPage } from '@/lib/paging/paging';
import { allTariffVersions, versionsDatedAs } from '@/lib/tariffs/tariff-versions';
import type { Text } from '@/lib/text/text';
import type { Difference } from './differences';
import type { RerateRequest } from './rerate';

export interface ListedRerating extends Omit<Rerating, 'title' | 'failure' | 'request' | 'differences'> {
  title: Text;
  failure: Text | null;
}

export interface ReratingReport extends ListedRerating {
  since: Month;
  contracts: number;
  movesContracts: boolean;
  net: Money;
  corrected: Money;
  differences: Paged<Difference & { name: string }>;
}

function toListed(row: Omit<Rerating, 'request' | 'differences'>): ListedRerating {
  return { ...row, title: row.title as Text, failure: row.failure as Text | null };
}

/** Newest first. */
export function listReratings(db: Db, page: number): Promise<Paged<ListedRerating>> {
  const omit = { request: true, differences: true } as const;
  return readPage(page, async (window) =>
    (await db.rerating.findMany({ omit, orderBy: { id: 'desc' }, ...window })).map(toListed),
  );
}

export async function findRerating(db: Db, id: number, page = 1): Promise<ReratingReport | null> {
  const stored = await db.rerating.findUnique({ where: { id } });
  if (!stored) return null;
  const { request, differences, ...row } = stored;
  const { since, contractIds, move } = request as unknown as RerateRequest;
  const all = differences as unknown as Difference[];
  const named = async ({ skip, take }: { skip: number; take: number }) => {
    const rows = all.slice(skip, skip + take);
    const subscribers = await db.subscriber.findMany({ where: { id: { in: rows.map((each) => each.subscriberId) } } });
    return rows.map((each) => ({ ...each, name: subscribers.find(({ id }) => id === each.subscriberId)?.name ?? '' }));
  };
  return {
    ...toListed(row),
    since,
    contracts: contractIds.length,
    movesContracts: move !== null,
    net: sum(all.map(({ net }) => money(net))),
    corrected: sum(all.map(({ corrected }) => money(corrected))),
    differences: await readPage(page, named, () => Promise.resolve(all.length)),
  };
}

/** The versions of lists that have been mended, each numbered among those of its list and date. */
export async function listMendedVersions(
  db: Db,
): Promise<{ id: number; name: Text; validFrom: IsoDate; serial: number; contracts: number }[]> {
  const versions = await allTariffVersions(db);
  const inUse = await db.agreement.groupBy({ by: ['tariffVersionId'], _count: true });
  return versions.flatMap(({ id, tariff }) => {
    const { name, validFrom } = tariff;
    const siblings = versionsDatedAs(versions, tariff);
    const contracts = inUse.find(({ tariffVersionId }) => tariffVersionId === id)?._count ?? 0;
    const serial = siblings.filter((sibling) => sibling.id <= id).length;
    return siblings.length > 1 ? [{ id, name, validFrom, serial, contracts }] : [];
  });
}
