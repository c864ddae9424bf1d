export type Cell = string | number | null;

const STARTS_LIKE_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const PLAIN_NUMBER = /^[+-]\d+([.,]\d+)?$/;

/** Text that a spreadsheet would run as a formula gets an apostrophe in front, and so stays text. */
export function csvField(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = STARTS_LIKE_FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(csvField).join(',')}\n`;
}

/** For a spreadsheet set to Polish, which splits at semicolons. Start the file with `BYTE_ORDER_MARK`. */
export function semicolonLine(cells: readonly Cell[]): string {
  return `${cells.map(csvField).join(';')}\r\n`;
}

/** Without it Excel does not take a CSV file for UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';
