import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import type { IsoDate } from '@/lib/calendar/dates';
import { classOfNumber } from '@/lib/numbering/number-class';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { NumberRange } from '@/lib/db/generated/client';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { refuse } from '@/lib/text/refusal';
import { forgetStrays, inventoryOn } from './inventory';
import { nameNumbers, numbersBetween, readNumber } from './number-block';
import { requireClassFits } from './number-classes';

export interface NewRange {
  first: string;
  last: string;
  /** By default what the digits show. */
  class?: NumberClass | null;
  note?: string | null;
}

/** So that two ranges that are added at once cannot overlap. */
export async function lockRanges(tx: Transaction): Promise<void> {
  await tx.$executeRaw`LOCK TABLE "NumberRange" IN SHARE ROW EXCLUSIVE MODE`;
}

/** Numbers that the inventory has already, such as those of imported contracts, join the range as they are. */
export function addRange(db: Db, context: Context, input: NewRange): Promise<NumberRange> {
  return inTransaction(db, async (tx) => {
    const [first, last] = [readNumber(input.first, 'first'), readNumber(input.last, 'last')];
    const numbers = numbersBetween(first, last);
    const numberClass = input.class ?? classOfNumber(first);
    requireClassFits(first, numberClass);

    await lockRanges(tx);
    const other = await tx.numberRange.findFirst({ where: { numbers: { some: { number: { in: numbers } } } } });
    if (other) {
      const { en, pl } = nameNumbers([other.first, other.last]);
      const text = { en: `It overlaps the range of ${en}.`, pl: `Zakres pokrywa się z istniejącym: ${pl}.` };
      refuse('range-overlaps', text, 'first');
    }
    const range = await tx.numberRange.create({ data: { first, last, note: input.note } });
    await tx.$executeRaw`
      INSERT INTO "InventoryNumber" (number, class, "rangeId") SELECT unnest(${numbers}::text[]), ${numberClass}, ${range.id}
      ON CONFLICT (number) DO UPDATE SET "rangeId" = excluded."rangeId", borrowed = false`;
    const { en, pl } = nameNumbers(numbers);
    const summary = { en: `Added a range: ${en}`, pl: `Dodano zakres: ${pl}` };
    await recordAudit(tx, context, { action: 'range.added', summary, after: { ...range, class: numberClass } });
    return range;
  });
}

/** For a range entered by mistake or given back. Numbers that were ever held stay, with their history. */
export function removeRange(db: Db, context: Context, rangeId: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SELECT FROM "InventoryNumber" WHERE "rangeId" = ${rangeId} ORDER BY number FOR UPDATE`;
    const range = (await listRanges(tx, context.clock.today())).find(({ id }) => id === rangeId);
    if (!range) return;
    if (range.inUse > 0) {
      refuse('range-in-use', {
        en: `Numbers of this range are assigned, reserved or in quarantine (${range.inUse}), so it cannot be removed.`,
        pl: `Numery z tego zakresu są przydzielone, zarezerwowane lub w kwarantannie (${range.inUse}), więc nie można go usunąć.`,
      });
    }
    // No longer ours, so never to be offered again.
    await tx.inventoryNumber.updateMany({ where: { rangeId }, data: { borrowed: true } });
    await tx.numberRange.delete({ where: { id: rangeId } });
    await forgetStrays(tx, numbersBetween(range.first, range.last));
    const { en, pl } = nameNumbers([range.first, range.last]);
    const summary = { en: `Removed a range: ${en}`, pl: `Usunięto zakres: ${pl}` };
    await recordAudit(tx, context, { action: 'range.removed', summary, before: range });
  });
}

export async function listRanges(
  db: Db,
  today: IsoDate,
): Promise<(NumberRange & Record<'size' | 'free' | 'inUse', number>)[]> {
  const inventory = await inventoryOn(db, today);
  return db.$queryRaw`
    SELECT range.*, count(*)::int AS size, count(*) FILTER (WHERE state = 'free')::int AS free,
      count(*) FILTER (WHERE state IN ('assigned', 'reserved', 'quarantine'))::int AS "inUse"
    FROM "NumberRange" range JOIN ${inventory} ON inventory."rangeId" = range.id
    GROUP BY range.id ORDER BY range.first`;
}
