import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { insertRows, reserveIds } from '@/lib/db/bulk';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import type { Text } from '@/lib/text/text';
import { consecutiveNumbers, inRuns, LARGEST_RANGE } from './number-block';
import { lockRanges } from './ranges';
import { type ListedNumber, readNumbersFile } from './read-numbers-file';

export interface NumbersReport {
  rows: number;
  /** Numbers, as are the next two. */
  imported: number;
  /** In one of the operator's ranges already. */
  duplicates: number;
  /** Within `duplicates`: the file gave them another class. */
  reclassified: number;
  rejected: ReturnedRow[];
  warnings: Text[];
}

/** Consecutive numbers with one note make one range. */
async function addRanges(tx: Transaction, numbers: ListedNumber[]): Promise<void> {
  const runs = inRuns(numbers, ({ number, note }) => [number.slice(0, 3), note], LARGEST_RANGE);
  const ids = await reserveIds(tx, 'NumberRange', runs.length);
  const ranges = runs.map(({ number, last, note }, index) => ({ id: ids[index], first: number, last, note }));
  await insertRows(tx, 'NumberRange', ranges);
  const classes = new Map(numbers.map((each) => [each.number, each.class]));
  const stock = runs.flatMap((run, index) =>
    consecutiveNumbers(run.number, run.count, 'last').map((number) => [number, classes.get(number), ids[index]]),
  );
  await tx.$executeRaw`
    INSERT INTO "InventoryNumber" (number, class, "rangeId")
    SELECT each->>0, each->>1, (each->>2)::int FROM json_array_elements(${JSON.stringify(stock)}::json) each
    ON CONFLICT (number) DO UPDATE SET "rangeId" = excluded."rangeId", borrowed = false`;
}

/** Adds numbers to the inventory. A row that cannot be read never costs the others, and a second import adds nothing. */
export async function importNumbers(db: Db, context: Context, file: InputFile): Promise<NumbersReport> {
  const { rows, numbers, rejected, warnings } = await readNumbersFile(file);
  return inTransaction(db, async (tx) => {
    await lockRanges(tx);
    const known = await tx.$queryRaw<{ number: string; class: string; rangeId: number | null }[]>`
      SELECT number, class, "rangeId" FROM "InventoryNumber" WHERE number = ANY(${numbers.map(({ number }) => number)})`;
    const stock = new Map(known.map((each) => [each.number, each]));
    const isRanged = ({ number }: ListedNumber) => Boolean(stock.get(number)?.rangeId);
    const fresh = numbers.filter((each) => !isRanged(each));
    await addRanges(tx, fresh);

    // A held number keeps the class that was agreed; this is the one in which it is next sold.
    const changed = numbers.filter(
      (each) => each.classedBy && (stock.get(each.number)?.class ?? each.class) !== each.class,
    );
    await tx.$executeRaw`
      UPDATE "InventoryNumber" stock SET class = change.class
      FROM unnest(${changed.map((each) => each.number)}::text[], ${changed.map((each) => each.class)}::text[]) change (number, class)
      WHERE stock.number = change.number`;

    const counts = {
      imported: fresh.length,
      duplicates: numbers.length - fresh.length,
      reclassified: changed.filter(isRanged).length,
    };
    await recordAudit(tx, context, {
      action: 'numbers.imported',
      summary: {
        pl: `Import numerów z pliku ${file.name}: nowych ${counts.imported}`,
        en: `Imported ${counts.imported} new numbers from ${file.name}`,
      },
      before: Object.fromEntries(changed.map(({ number }) => [number, stock.get(number)?.class])),
      after: counts,
    });
    return { rows, ...counts, rejected, warnings };
  });
}
