import type { Db } from '@/lib/db/client';
import type { CallImport, ImportRow, RowOutcome } from '@/lib/db/generated/client';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import { NEEDING_ATTENTION } from './import-concerns';

export type ImportReport = Omit<CallImport, 'warnings' | 'failure' | 'undoFailure'> & {
  rated: number;
  warnings: Text[];
  failure: Text | null;
  undoFailure: Text | null;
  source: { name: string } | null;
};

export type LeftOutRow = Omit<ImportRow, 'reason'> & { reason: Text | null };

const include = { source: { select: { name: true } } };

function toReport(row: CallImport & Pick<ImportReport, 'source'>): ImportReport {
  const rated = row.imported - row.unrated;
  const failures = { failure: row.failure as Text | null, undoFailure: row.undoFailure as Text | null };
  return { ...row, ...failures, rated, warnings: row.warnings as Text[] };
}

export async function findImport(db: Db, id: number): Promise<ImportReport | null> {
  const row = await db.callImport.findUnique({ where: { id }, include });
  return row && toReport(row);
}

/** Newest first. */
export function listImports(db: Db, page: number, view?: 'attention'): Promise<Paged<ImportReport>> {
  const where = view ? NEEDING_ATTENTION : {};
  return readPage(page, async (window) =>
    (await db.callImport.findMany({ where, include, orderBy: { id: 'desc' }, ...window })).map(toReport),
  );
}

/** Rows that did not become calls, in the file's order. */
export function listLeftOutRows(
  db: Db,
  { page, ...where }: { importId: number; outcome: RowOutcome; page: number },
): Promise<Paged<LeftOutRow>> {
  return readPage(page, async (window) => {
    const rows = await db.importRow.findMany({ where, orderBy: { line: 'asc' }, ...window });
    return rows.map((row) => ({ ...row, reason: row.reason as Text | null }));
  });
}
