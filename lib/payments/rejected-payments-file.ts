import { type CsvFile, returnRows } from '@/lib/files/rejected-rows';
import type { Locale } from '@/lib/text/text';
import type { RejectedRow } from './statements/statement';

/** Null when no row of a table was unreadable. An entry of MT940 or camt is mended in the statement itself. */
export function rejectedPaymentsFile(
  { fileName, rejectedRows }: { fileName: string; rejectedRows: RejectedRow[] },
  locale: Locale,
): CsvFile | null {
  const rows = rejectedRows.flatMap(({ line, written, field, text }) =>
    written ? { line, ...written, causes: [{ field, text }] } : [],
  );
  return rows.length > 0 ? returnRows(fileName, rows, locale) : null;
}
