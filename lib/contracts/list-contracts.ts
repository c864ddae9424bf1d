import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import { matchSubscribers } from '@/lib/subscribers/match-subscribers';
import { withDevicesOverdue } from './device-loans';
import { findEndingTerms } from './ending-terms';
import { type ContractOverview, findContracts } from './find-contracts';

export const CONTRACT_VIEWS = ['ending', 'devices'] as const;

/** How far ahead the list of terms to renew looks. */
export const RENEWAL_DAYS = 90;

interface Filters {
  search?: string;
  /** Terms that end soon, soonest first; or ended contracts with a lent device still out. Else all, newest first. */
  view?: (typeof CONTRACT_VIEWS)[number];
  page: number;
}

async function matchingIds(db: Db, today: IsoDate, { search, view }: Filters): Promise<number[]> {
  const where: Prisma.ContractWhereInput = {
    ...(search && { OR: [{ ref: containing(search) }, { subscriber: { OR: matchSubscribers(search) } }] }),
    ...(view === 'devices' && withDevicesOverdue(today)),
  };
  const ids = (await db.contract.findMany({ where, select: { id: true }, orderBy: { id: 'desc' } })).map(
    ({ id }) => id,
  );
  if (view !== 'ending') return ids;
  const matching = new Set(ids);
  const ending = await findEndingTerms(db, today, RENEWAL_DAYS);
  return ending.map(({ contractId }) => contractId).filter((id) => matching.has(id));
}

export async function listContracts(
  db: Db,
  today: IsoDate,
  filters: Filters,
): Promise<Paged<ContractOverview & { subscriber: string }>> {
  const ids = await matchingIds(db, today, filters);
  const paged = await readPage(filters.page, async ({ skip, take }) => {
    const shown = ids.slice(skip, skip + take);
    const contracts = await findContracts(db, today, { id: { in: shown } });
    const subscribers = await db.subscriber.findMany({
      where: { id: { in: contracts.map(({ subscriberId }) => subscriberId) } },
      select: { id: true, name: true },
    });
    const names = new Map(subscribers.map(({ id, name }) => [id, name]));
    return contracts
      .map((contract) => ({ ...contract, subscriber: names.get(contract.subscriberId) ?? '' }))
      .sort((one, other) => shown.indexOf(one.id) - shown.indexOf(other.id));
  });
  return { ...paged, total: ids.length };
}
