import type { Flaw } from './flaw';

export interface Row {
  /** The line of the file, or the row of the sheet, on which it starts. */
  line: number;
  /** Trimmed, with no NUL or lone surrogate. */
  cells: string[];
  /** As written, so that it can be mended and sent again. */
  raw: string;
  /** Set when the cells cannot be trusted. */
  flaw: Flaw | null;
}

/** One way to see a file as rows: text split by one delimiter, or one sheet of a workbook. Blank rows are left out. */
export interface Grid {
  /** Null for text. A sheet's cells cannot slip into another column. */
  sheet: string | null;
  /** The first rows, by which a layout is recognised. */
  head: Row[];
  /** Every row, from the top. `width`, the fewest cells of a whole row, tells a value of several lines from a bad quote. */
  read(width: number): AsyncIterable<Row[]> | Iterable<Row[]>;
}

export function isBlank(cells: string[]): boolean {
  return cells.every((cell) => cell === '');
}

/** The `raw` of a row that was never a line of text. */
export function joinCells(cells: string[]): string {
  return cells.map((cell) => (/[",;|\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',');
}
