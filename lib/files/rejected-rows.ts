import { inBoth, type Locale, type Text } from '@/lib/text/text';
import { CAUSE_TITLE, guardCell } from './cause-column';
import { splitCells } from './split-cells';
import { DELIMITERS } from './text-grid';
import { BYTE_ORDER_MARK, semicolonLine } from './write-csv';

/** A row to be sent again. One with no causes is sound, but belongs to a file that is taken whole or not at all. */
export interface ReturnedRow {
  line: number;
  /** As written: `Row.raw`. */
  raw: string;
  causes: { field?: string | null; text: Text }[];
  /** For a file that was joined from several, where it is not the first header. */
  header?: string | null;
}

function delimiterOf(lines: string[]): string {
  const cellsBy = (delimiter: string) => lines.reduce((sum, line) => sum + splitCells(line, delimiter).cells.length, 0);
  // A table of one column was split by the last of them.
  const best = DELIMITERS.reduce((one, other) => (cellsBy(other) > cellsBy(one) ? other : one));
  return cellsBy(best) > lines.length ? best : (DELIMITERS.at(-1) ?? best);
}

/** What follows a quote that was left open stays behind that quote, so that it is rejected again until it is mended. */
function cellsOf(raw: string, delimiter: string): string[] {
  const { cells, quoting } = splitCells(raw, delimiter);
  if (quoting !== 'open') return cells;
  const [first = '', ...rest] = splitCells(`${raw}"`, delimiter).cells.at(-1)?.split(delimiter) ?? [];
  return [...cells, `"${first}`, ...rest];
}

function describe({ line, causes }: ReturnedRow): Text {
  const where = { pl: `Wiersz ${line}`, en: `Line ${line}` };
  return inBoth((locale) =>
    causes.map(({ field, text }) => `${[where[locale], field].filter(Boolean).join(', ')}: ${text[locale]}`).join(' '),
  );
}

/**
 * A CSV file for a spreadsheet: the cause, then each row's own cells. Every reader of tables takes it back as it is.
 * `header` is the file's header as written, or null where it has none.
 */
export function rejectedRowsFile(header: string | null, rows: ReturnedRow[], locale: Locale): string {
  let current = rows[0]?.header ?? header;
  const delimiter = delimiterOf(current === null ? rows.slice(0, 200).map(({ raw }) => raw) : [current]);
  const lineOf = (first: string, raw: string) => semicolonLine([first, ...cellsOf(raw, delimiter).map(guardCell)]);
  let file = BYTE_ORDER_MARK + lineOf(CAUSE_TITLE[locale], current ?? '');
  for (const row of rows) {
    if (row.header && row.header !== current) file += lineOf(CAUSE_TITLE[locale], (current = row.header));
    file += lineOf(describe(row)[locale], row.raw);
  }
  return file;
}

/** `calls.csv.gz` gives `calls-rejected.csv`. */
export function rejectedFileName(fileName: string, locale: Locale): string {
  const stem = fileName.replace(/(\.(csv|tsv|txt|xlsx|gz))+$/i, '').replace(/-(odrzucone|rejected)$/, '');
  return `${stem}-${locale === 'pl' ? 'odrzucone' : 'rejected'}.csv`;
}

export interface CsvFile {
  name: string;
  content: string;
}

/** The download for rows that carry their headers. */
export function returnRows(fileName: string, rows: ReturnedRow[], locale: Locale): CsvFile {
  return { name: rejectedFileName(fileName, locale), content: rejectedRowsFile(rows[0]?.header ?? null, rows, locale) };
}
