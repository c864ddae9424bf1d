import type { IsoDate } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Transaction } from '@/lib/db/client';
import { obstacleOf } from '@/lib/numbers/availability';
import { lockStock } from '@/lib/numbers/inventory';
import type { RowProblem } from './find-import-conflicts';
import type { ContractRow } from './read-contracts-file';

/** Spares a large import the state of every number on every day of starting. */
async function mayBeWithheld(tx: Transaction, today: IsoDate, numbers: string[]): Promise<Set<string>> {
  const rows = await tx.$queryRaw<{ number: string }[]>`
    SELECT number FROM "InventoryNumber" WHERE number = ANY(${numbers}) AND "reservedUntil" >= ${today}::date
    UNION SELECT number FROM "NumberHolding" WHERE number = ANY(${numbers}) AND until IS NOT NULL`;
  return new Set(rows.map(({ number }) => number));
}

/** Numbers that are reserved for another subscriber, or in quarantine after one, on the day that a contract starts. */
export async function findWithheldNumbers(tx: Transaction, today: IsoDate, rows: ContractRow[]): Promise<RowProblem[]> {
  const suspects = await mayBeWithheld(
    tx,
    today,
    rows.flatMap(({ numbers }) => numbers),
  );
  const wanted = rows.flatMap((row) =>
    row.numbers.filter((each) => suspects.has(each)).map((number) => ({ row, number })),
  );
  if (wanted.length === 0) return [];
  const subscribers = await tx.$queryRaw<{ ref: string; id: number }[]>`
    SELECT ref, id FROM "Subscriber" WHERE ref = ANY(${wanted.map(({ row }) => row.subscriberRef)})`;
  const idOf = new Map(subscribers.map(({ ref, id }) => [ref, id]));

  const problems: RowProblem[] = [];
  for (const [start, claims] of groupBy(wanted, ({ row }) => row.start)) {
    const stock = await lockStock(
      tx,
      start,
      claims.map(({ number }) => number),
    );
    const byNumber = new Map(stock.map((stocked) => [stocked.number, stocked]));
    for (const { row, number } of claims) {
      const stocked = byNumber.get(number);
      if (!stocked || stocked.subscriberId === idOf.get(row.subscriberRef)) continue;
      // A reservation does not reach back to a contract that is over.
      const isReserved = stocked.state === 'reserved' && (stocked.until ?? '') >= today && (row.end ?? today) >= today;
      if (!isReserved && stocked.state !== 'quarantine') continue;
      problems.push({ line: row.line, code: `number-${stocked.state}`, field: 'numbers', text: obstacleOf(stocked) });
    }
  }
  return problems;
}
