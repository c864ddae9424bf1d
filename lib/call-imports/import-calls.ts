import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { withoutFrozenMonths } from '@/lib/calls/frozen-months';
import { writeOffCalls } from '@/lib/calls/parked/write-off-calls';
import { findDuplicates } from '@/lib/calls/store/incoming/find-duplicates';
import { rateIncoming } from '@/lib/calls/store/incoming/rate-incoming';
import { stageCalls } from '@/lib/calls/store/incoming/stage-calls';
import { inBatches } from '@/lib/db/bulk';
import { connectionOf, type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import type { InputFile } from '@/lib/files/input-file';
import { checkLimitsOfImport } from '@/lib/limits/check-limits';
import type { Text } from '@/lib/text/text';
import { withReadProgress } from '@/lib/work/progress';
import { openImport } from './open-import';

export interface ImportOptions {
  format?: string;
  timezone?: string;
  sourceId?: number;
}

export interface ImportCounts {
  /** The sum of the next four. */
  rows: number;
  imported: number;
  duplicates: number;
  skipped: number;
  rejected: number;
  /** Counts within `imported`. */
  unrated: number;
}

export interface ImportReport extends ImportCounts {
  importId: number;
  format: string;
  warnings: Text[];
}

/** Reading the file is about this much of the work; rating and storing is the rest. */
const READING_PERCENT = 35;

const COUNTED_ON_OTHER_HALF = 'Centrala zapisała tę rozmowę dwa razy (kanał Local); policzono drugi zapis.';

/** Fills in an import whose row exists. It is all or nothing, so after a crash it is simply run again. */
export async function performImport(
  tx: Transaction,
  context: Context,
  importId: number,
  file: InputFile,
  options: ImportOptions,
  onProgress: (percent: number) => void = () => {},
): Promise<ImportReport> {
  const connection = await connectionOf(tx);
  const source = await openImport(
    tx,
    withReadProgress(file, (read) => onProgress(read * READING_PERCENT)),
    options,
  );
  const batches = await withoutFrozenMonths(tx, source);
  await lock(tx, 'rating');
  const staged = await stageCalls(connection, importId, batches);
  const { rows, skipped, rejected } = staged;
  const repeated = await findDuplicates(connection, importId, staged);
  for (const ids of inBatches(repeated.supersededIds, 5_000)) {
    await writeOffCalls(tx, context, { ids, reason: COUNTED_ON_OTHER_HALF });
  }
  const duplicates = repeated.count;
  const expected = Math.max(1, rows - duplicates - skipped - rejected);
  const { imported, unrated, arrivals } = await rateIncoming(tx, importId, staged, repeated, (added) =>
    onProgress(READING_PERCENT + ((99 - READING_PERCENT) * added) / expected),
  );

  const counts = { rows, imported, duplicates, skipped, rejected, unrated };
  const { format, timezone, warnings } = source;
  await tx.callImport.update({
    where: { id: importId },
    data: { ...counts, format, timezone, warnings: toJson(warnings), status: 'done', progress: 100, fileId: null },
  });
  await source.note(importId);
  await recordAudit(tx, context, {
    action: 'calls.imported',
    summary: {
      en: `Imported ${imported} of ${rows} rows of ${file.name}`,
      pl: `Zaimportowano ${imported} z ${rows} wierszy pliku ${file.name}`,
    },
    after: { importId, ...counts },
  });
  await checkLimitsOfImport(tx, context, arrivals);
  return { importId, format, warnings, ...counts };
}

/** Stores and rates a file of call records. A row that cannot be read never costs the others. */
export function importCalls(
  db: Db,
  context: Context,
  file: InputFile,
  options: ImportOptions = {},
): Promise<ImportReport> {
  return inTransaction(db, async (tx) => {
    const { id } = await tx.callImport.create({
      data: { fileName: file.name, status: 'running', actor: context.actor.name, createdAt: context.clock.now() },
    });
    return performImport(tx, context, id, file, options);
  });
}

export async function addUpImports(db: Db, reports: ImportReport[]): Promise<ImportCounts> {
  const total: ImportCounts = { rows: 0, imported: 0, duplicates: 0, skipped: 0, rejected: 0, unrated: 0 };
  const counts = Object.keys(total) as (keyof ImportCounts)[];
  for (const report of reports) for (const count of counts) total[count] += report[count];
  if (reports.length === 1) return total;
  // A later file may have used up the bundle that priced an earlier one's call.
  const importId = { in: reports.map((report) => report.importId) };
  return { ...total, unrated: await db.call.count({ where: { importId, status: 'unrated' } }) };
}
