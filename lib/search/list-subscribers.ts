import type { IsoDate } from '@/lib/calendar/dates';
import { type ContractOverview, findContracts } from '@/lib/contracts/find-contracts';
import type { Db } from '@/lib/db/client';
import type { Prisma, Subscriber } from '@/lib/db/generated/client';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import { matchSubscribers } from '@/lib/subscribers/match-subscribers';

export interface SubscriberFilters {
  /** Part of a name, town, e-mail address or reference; or a whole NIP, PESEL or telephone number. */
  search?: string;
  kind?: Subscriber['kind'];
  page: number;
}

export type ListedSubscriber = Subscriber & { contracts: ContractOverview[] };

function matching(search: string): Prisma.SubscriberWhereInput[] {
  const number = normaliseNumber(search);
  return [
    ...matchSubscribers(search),
    { contracts: { some: { ref: containing(search) } } },
    ...(number ? [{ contracts: { some: { numbers: { some: { number } } } } }] : []),
  ];
}

export async function listSubscribers(
  db: Db,
  today: IsoDate,
  { search, kind, page }: SubscriberFilters,
): Promise<Paged<ListedSubscriber>> {
  const where = { kind, OR: search ? matching(search) : undefined };
  const found = await readPage(
    page,
    (window) => db.subscriber.findMany({ where, orderBy: [{ name: 'asc' }, { id: 'asc' }], ...window }),
    () => db.subscriber.count({ where }),
  );
  const contracts = await findContracts(db, today, { subscriberId: { in: found.rows.map(({ id }) => id) } });
  const rows = found.rows.map((row) => ({
    ...row,
    contracts: contracts.filter(({ subscriberId }) => subscriberId === row.id),
  }));
  return { ...found, rows };
}
