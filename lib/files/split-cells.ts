export interface SplitLine {
  /** When a quote is left open, the cells before it. */
  cells: string[];
  /** `loose` is a quote inside a quoted value that is not doubled, as some switches write them. */
  quoting: 'proper' | 'loose' | 'open';
}

const QUOTE = 34;
const SPACE = 32;

/** Reading past the end would take the engine off its fast path. */
const codeAt = (text: string, at: number) => (at < text.length ? text.charCodeAt(at) : -1);

function endOfCell(text: string, delimiter: string, from: number): number {
  const at = text.indexOf(delimiter, from);
  return at < 0 ? text.length : at;
}

const isVisibleAscii = (code: number) => code > SPACE && code < 127;

/** Looking at both ends costs less than a trim that finds nothing. */
function trimmed(text: string, start: number, end: number): string {
  if (start >= end) return '';
  const cell = text.slice(start, end);
  return isVisibleAscii(text.charCodeAt(start)) && isVisibleAscii(text.charCodeAt(end - 1)) ? cell : cell.trim();
}

/** Splits one row of CSV into trimmed cells. */
export function splitCells(text: string, delimiter: string): SplitLine {
  const delimiterCode = delimiter.charCodeAt(0);
  const cells: string[] = [];
  let quoting: SplitLine['quoting'] = 'proper';
  for (let start = 0; start <= text.length;) {
    while (codeAt(text, start) === SPACE) start++;
    if (codeAt(text, start) !== QUOTE) {
      const end = endOfCell(text, delimiter, start);
      cells.push(trimmed(text, start, end));
      start = end + 1;
      continue;
    }
    let close = text.indexOf('"', start + 1);
    let doubled = false;
    while (close >= 0 && codeAt(text, close + 1) === QUOTE) {
      doubled = true;
      close = text.indexOf('"', close + 2);
    }
    if (close < 0) return { cells, quoting: 'open' };
    const end = codeAt(text, close + 1) === delimiterCode ? close + 1 : endOfCell(text, delimiter, close + 1);
    if (end === close + 1 || text.slice(close + 1, end).trim() === '') {
      const value = trimmed(text, start + 1, close);
      cells.push(doubled ? value.replace(/""/g, '"') : value);
    } else {
      quoting = 'loose';
      const value = text.slice(start, end).trim();
      cells.push(value.endsWith('"') ? value.slice(1, -1) : value);
    }
    start = end + 1;
  }
  return { cells, quoting };
}
