import type { Context } from '@/lib/audit/context';
import { firstDayOf, type Month } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import { frozenMonths, ROW_ERASED } from '@/lib/calls/frozen-months';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { discardPrintout } from '@/lib/delivery/close-printout';

/** Matches a day of these months as files write it: 2026-10-05, 2026/10/05, 05.10.2026 or 5/10/2026. */
function dayPattern(months: Month[]): string {
  const days = months.map((month) => {
    const [year, number] = month.split('-');
    return `${year}[-/.]${number}[-/.]\\d|\\d[-/.]0?${Number(number)}[-/.]${year}`;
  });
  return days.join('|');
}

/** A row that was left out has no month, so it goes with its import's calls, with its age, or by a date in its text. */
async function eraseImportRows(tx: Transaction, frozen: Month[], keptSince: Date): Promise<void> {
  const spent = await tx.$queryRaw<{ id: number }[]>`
    SELECT id FROM "CallImport" WHERE "createdAt" < ${keptSince} OR (purged > 0 AND purged = imported)`;
  const ids = spent.map(({ id }) => id);
  const erased = JSON.stringify(ROW_ERASED);
  await tx.$executeRaw`
    UPDATE "ImportRow" SET raw = NULL, reason = ${erased}::jsonb
    WHERE raw <> '' AND ("importId" = ANY(${ids}::int[]) OR (${frozen.length > 0} AND raw ~ ${dayPattern(frozen)}))`;
  // Warnings and failures quote the file.
  await tx.$executeRaw`
    UPDATE "CallImport" SET warnings = '[]', failure = CASE WHEN failure IS NOT NULL THEN ${erased}::jsonb END
    WHERE id = ANY(${ids}::int[]) AND (warnings <> '[]' OR failure <> ${erased}::jsonb)`;
}

/** An import that ends in a fault keeps its file for another try. */
async function deleteFailedFiles(tx: Transaction, keptSince: Date): Promise<void> {
  const where = { status: 'failed', fileId: { not: null }, createdAt: { lt: keptSince } } as const;
  const failed = await tx.callImport.findMany({ where, select: { fileId: true } });
  await tx.callImport.updateMany({ where, data: { fileId: null } });
  await tx.storedFile.deleteMany({ where: { id: { in: failed.flatMap(({ fileId }) => fileId ?? []) } } });
}

/** Letters that were printed and never posted may enclose an itemised bill. They wait to be printed again. */
async function discardPrintouts(tx: Transaction, context: Context): Promise<void> {
  const printouts = await tx.$queryRaw<{ id: number }[]>`
    SELECT DISTINCT printout.id FROM "Printout" printout
    JOIN "Mail" letter ON letter."printoutId" = printout.id
    JOIN "Document" document ON document.id = letter."documentId"
    JOIN "PurgedMonth" purged ON document.content->'usage' @> jsonb_build_array(jsonb_build_object('month', purged.month))
    WHERE printout."fileId" IS NOT NULL AND printout."createdAt" < purged."purgedAt"`;
  for (const { id } of printouts) await discardPrintout(tx, context, id);
}

/** Removes call details wherever they are held outside the table of calls. Repeating it does nothing more. */
export function eraseCallCopies(db: Db, context: Context, oldestKept: Month): Promise<void> {
  const keptSince = new Date(startOfWarsawDay(firstDayOf(oldestKept)));
  return inTransaction(db, async (tx) => {
    await eraseImportRows(tx, await frozenMonths(tx), keptSince);
    await deleteFailedFiles(tx, keptSince);
    await discardPrintouts(tx, context);
  });
}
