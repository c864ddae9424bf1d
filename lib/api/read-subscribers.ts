import type { z } from 'zod';
import type { IsoDate } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import { findContracts } from '@/lib/contracts/find-contracts';
import type { Db } from '@/lib/db/client';
import { covering } from '@/lib/db/columns';
import type { Prisma, Subscriber } from '@/lib/db/generated/client';
import { toAmount, ZERO } from '@/lib/money/money';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { loadBalances } from '@/lib/payments/balances';
import { blockedSubscribers } from '@/lib/restrictions/blocked-subscribers';
import { orNotFound } from './api-error';
import { type Page, pageById } from './page';
import type { subscribersQuery } from './requests';
import type { balance, subscriber } from './responses';

/** One way of showing subscribers. */
type View<Item> = (db: Db, today: IsoDate, rows: Subscriber[]) => Promise<Item[]>;

export const withContracts: View<z.output<typeof subscriber>> = async (db, today, rows) => {
  const found = await findContracts(db, today, { subscriberId: { in: rows.map(({ id }) => id) } });
  const contractsOf = groupBy(found, ({ subscriberId }) => subscriberId);
  return rows.map(({ id, ref, kind, name, nip, street, postcode, city, email }) => {
    const contracts = (contractsOf.get(id) ?? []).map(({ ref, state, plan, service, numbers }) => {
      return { ref, state, plan: plan.pl, start: service.from, end: service.until, numbers };
    });
    return { id, ref, kind, name, nip, street, postcode, city, email, contracts };
  });
};

export const asBalances: View<z.output<typeof balance>> = async (db, today, rows) => {
  const ids = rows.map(({ id }) => id);
  const [balances, blocked] = await Promise.all([loadBalances(db, today, ids), blockedSubscribers(db, today, ids)]);
  return rows.map(({ id, ref }) => ({
    subscriberId: id,
    subscriber: ref,
    due: toAmount(balances.get(id)?.due ?? ZERO),
    overdue: toAmount(balances.get(id)?.overdue ?? ZERO),
    blocked: blocked.has(id),
  }));
};

function holding(written: string, today: IsoDate): Prisma.ContractListRelationFilter {
  return { some: { numbers: { some: { number: normaliseNumber(written) ?? written, ...covering(today) } } } };
}

export function readSubscribers<Item>(
  db: Db,
  today: IsoDate,
  { ref, number, ...page }: z.output<typeof subscribersQuery>,
  view: View<Item>,
): Promise<Page<Item>> {
  const contracts = number === undefined ? undefined : holding(number, today);
  return pageById(
    page,
    (id, take) => db.subscriber.findMany({ where: { id, ref, contracts }, orderBy: { id: 'asc' }, take }),
    (rows) => view(db, today, rows),
  );
}

export async function readSubscriber<Item>(db: Db, today: IsoDate, id: number, view: View<Item>): Promise<Item> {
  return orNotFound((await view(db, today, await db.subscriber.findMany({ where: { id } })))[0]);
}
