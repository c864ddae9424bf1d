import { excerpt } from './excerpt';
import { Flaw } from './flaw';
import { type Grid, isBlank, type Row } from './grid';
import { checkHeader, type Columns, type Header, headerReader } from './header';
import type { Warnings } from './warnings';

/** Data rows that share one header; files that were joined end to end have several. */
export interface TableBatch<Name extends string> {
  at: Record<Name, number>;
  /** As written. */
  header: string;
  rows: Row[];
}

const DIGIT = /\d/;
const FIGURES = /^(?:[-+]?[\d\s.,:]*|[-+]?\d[\d\s.,:]*(?:z[łl]|pln|s|sek|min|szt)\.?)$/i;
const DATE_OR_NUMBER = /^\d\d?\.\d\d?\.\d+$|^\+?(?:\d ?){9,}$/;
const DOTTED_MOMENT = /\d\.\d\d?\.\d+,? \d+:/;
const TOTALS = /^(razem|suma|sumy|[łl][ąa]cznie|og[óo][łl]em|podsumowanie|(grand |sub)?totals?|sum)($|[\s:])/i;

const ABOVE_HEADER = { pl: 'pominięto tekst nad nagłówkiem.', en: 'text above the header was left out.' };
const TOTALS_ROW = { pl: 'pominięto wiersz podsumowania.', en: 'a totals row was left out.' };

export function cellAt(row: Row, index: number): string {
  // A negative index would leave the engine's fast path for arrays.
  return index < 0 ? '' : (row.cells[index] ?? '');
}

export function wrongWidth(found: number, expected: number | string): Flaw {
  return new Flaw('row-width', {
    pl: `Liczba pól w wierszu to ${found} zamiast ${expected}. Wiersz jest urwany albo ma separator poza cudzysłowem.`,
    en: `The row has ${found} ${found === 1 ? 'field' : 'fields'} instead of ${expected}. It is cut short, or has a separator outside quotes.`,
  });
}

/** Labelled as a sum, with nothing but figures beside the label. Leaves a warning when it is. */
export function passAsTotals({ cells, line }: Row, warnings: Warnings, width = cells.length): boolean {
  // A label stands first or after a gap, which spares nearly all other rows the search for one.
  if (cells[0] && cells[1] && cells[2] && !TOTALS.test(cells[0])) return false;
  const label = cells.find((cell) => !FIGURES.test(cell)) ?? '';
  if (!TOTALS.test(label) || !cells.every((cell) => cell === label || FIGURES.test(cell))) return false;
  // A title, a note or a firm's name may start like a sum too.
  const isWholeRow = width > 1 && cells.filter(Boolean).length >= width && TOTALS.exec(label)?.[0] !== label;
  if (isWholeRow || cells.some((cell) => DOTTED_MOMENT.test(cell))) return false;
  if (cells.slice(0, cells.indexOf(label)).some((cell) => DATE_OR_NUMBER.test(cell))) return false;
  warnings.aboutRow(line, TOTALS_ROW);
  return true;
}

function warnOfUnknownColumns({ unknown }: Header<string>, warnings: Warnings): void {
  if (unknown.length === 0) return;
  const list = excerpt(unknown.join(', '), 200);
  warnings.aboutFile({ pl: `Pominięto nieznane kolumny: ${list}.`, en: `Unknown columns were ignored: ${list}.` });
}

/** The rows under a header, less titles, totals and repeated headers. A row of the wrong width carries a flaw. */
export async function* readTable<Name extends string>(
  { grid, header: first }: { grid: Grid; header: Header<Name> },
  columns: Columns<Name>,
  warnings: Warnings,
): AsyncGenerator<TableBatch<Name>> {
  const readHeader = headerReader(columns);
  let header = first;
  warnOfUnknownColumns(header, warnings);
  for await (const batch of grid.read(first.width)) {
    let rows: Row[] = [];
    for (const row of batch) {
      const { cells, line } = row;
      if (line < first.row.line) warnings.aboutRow(line, ABOVE_HEADER);
      if (line <= first.row.line || passAsTotals(row, warnings, header.width)) continue;
      const another = DIGIT.test(row.raw) ? null : readHeader(row);
      if (another?.missing.length === 0) {
        checkHeader(another);
        warnOfUnknownColumns(another, warnings);
        yield { at: header.at, header: header.row.raw, rows };
        [header, rows] = [another, []];
        continue;
      }
      if (cells.length !== header.width && grid.sheet === null) {
        const fits = cells.length > header.width && isBlank(cells.slice(header.width));
        if (!fits) row.flaw ??= wrongWidth(cells.length, header.width);
      }
      rows.push(row);
    }
    yield { at: header.at, header: header.row.raw, rows };
  }
}
