import type { IsoDate, Month } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import type { Bar } from '@/lib/contract-history/barring';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { type Basis, fromGrosze, type Money } from '@/lib/money/money';
import { type Paged, readPage } from '@/lib/paging/paging';

/** One contract's calls that were made despite one kind of block, and on which staff have not decided. */
export interface BarredGroup {
  contractId: number;
  contract: string;
  subscriberId: number;
  name: string;
  bar: Bar;
  count: number;
  first: IsoDate;
  last: IsoDate;
  charges: { basis: Basis; value: Money }[];
}

type Row = Omit<BarredGroup, 'first' | 'last' | 'charges'> &
  Record<'first' | 'last', Date> &
  Record<Basis, string | null>;

export function barredCalls(of?: Pick<BarredGroup, 'contractId' | 'bar'>): Prisma.CallWhereInput {
  return { contractId: of?.contractId, barredBy: of?.bar ?? { not: null }, decision: null };
}

export function countBarred(db: Db, upTo?: Month): Promise<number> {
  return db.call.count({ where: { ...barredCalls(), month: { lte: upTo } } });
}

/** The most recent first. */
export function listBarredGroups(db: Db, page: number): Promise<Paged<BarredGroup>> {
  return readPage(page, async ({ skip, take }) => {
    const rows = await db.$queryRaw<Row[]>`
      SELECT barred.*, contract.ref AS contract, contract."subscriberId", subscriber.name
      FROM (
        SELECT "contractId", "barredBy" AS bar, count(*)::int AS count, min("answeredAt") AS first, max("answeredAt") AS last,
          (sum(charge) FILTER (WHERE basis = 'net'))::text AS net, (sum(charge) FILTER (WHERE basis = 'gross'))::text AS gross
        FROM "Call" WHERE "barredBy" IS NOT NULL AND decision IS NULL GROUP BY 1, 2
      ) barred
      JOIN "Contract" contract ON contract.id = barred."contractId"
      JOIN "Subscriber" subscriber ON subscriber.id = contract."subscriberId"
      ORDER BY last DESC, "contractId", bar LIMIT ${take} OFFSET ${skip}`;
    return rows.map(({ net, gross, first, last, ...group }) => ({
      ...group,
      first: warsawDate(first.getTime()),
      last: warsawDate(last.getTime()),
      charges: Object.entries({ net, gross }).flatMap(([basis, grosze]) =>
        grosze === null ? [] : [{ basis: basis as Basis, value: fromGrosze(grosze) }],
      ),
    }));
  });
}
