import type { Db } from '@/lib/db/client';
import { rejectedFileName, rejectedRowsFile } from '@/lib/files/rejected-rows';
import type { Locale, Text } from '@/lib/text/text';

/** The rows that an import rejected, to be mended and sent again. Null when there are none. */
export async function rejectedCallsFile(
  db: Db,
  importId: number,
  locale: Locale,
): Promise<{ name: string; content: string } | null> {
  const found = await db.callImport.findUnique({ where: { id: importId } });
  const stored = await db.importRow.findMany({ where: { importId, outcome: 'rejected' }, orderBy: { line: 'asc' } });
  const rows = stored.flatMap(({ line, raw, field, reason }) =>
    raw === null ? [] : { line, raw, causes: [{ field, text: reason as Text }] },
  );
  if (!found || rows.length === 0) return null;
  return { name: rejectedFileName(found.fileName, locale), content: rejectedRowsFile(found.header, rows, locale) };
}
