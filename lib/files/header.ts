import { refuse } from '@/lib/text/refusal';
import type { Grid, Row } from './grid';
import { keyword } from './values/keyword';

/** A table's columns by their documented names, each with the other names that people give it. */
export interface Columns<Name extends string> {
  names: Record<Name, string[]>;
  required: NoInfer<Name>[];
  /** Titles that the layout is known to have, and that are left out with no warning. */
  ignored?: string[];
}

export interface Header<Name extends string> {
  row: Row;
  /** The index of each column's cell; -1 when the file lacks it. */
  at: Record<Name, number>;
  /** Up to the last cell that has a name. */
  width: number;
  missing: Name[];
  repeated: Name[];
  unknown: string[];
}

/** Returns a function that sees any row as a header, so that the best can be chosen. */
export function headerReader<Name extends string>({
  names,
  required,
  ignored = [],
}: Columns<Name>): (row: Row) => Header<Name> {
  const all = Object.keys(names) as Name[];
  const byTitle = new Map(
    all.flatMap((name) => [name, ...names[name]].map((title) => [keyword(title), name] as const)),
  );
  const unused = new Set(ignored.map(keyword));
  return (row) => {
    const titles = row.cells.map(keyword);
    // A documented name wins over another name for the same column.
    const found = titles.map((title) => {
      const name = byTitle.get(title);
      return name && (title === keyword(name) || !titles.includes(keyword(name))) ? name : undefined;
    });
    return {
      row,
      at: Object.fromEntries(all.map((name) => [name, found.indexOf(name)])) as Record<Name, number>,
      width: row.cells.findLastIndex((cell) => cell !== '') + 1,
      missing: required.filter((name) => !found.includes(name)),
      repeated: all.filter((name) => found.indexOf(name) !== found.lastIndexOf(name)),
      unknown: row.cells.filter((cell, index) => cell !== '' && !found[index] && !unused.has(keyword(cell))),
    };
  };
}

/** The first row that lacks the fewest required columns; null when none has even half of them. */
export function findHeader<Name extends string>(
  grids: Grid[],
  columns: Columns<Name>,
): { grid: Grid; header: Header<Name> } | null {
  const readHeader = headerReader(columns);
  let best = null;
  // A lone cell may be a title above the real header, and a decimal comma under it is no delimiter.
  let lone: { grid: Grid; header: Header<Name> } | undefined;
  for (const grid of grids) {
    for (const row of grid.head) {
      const header = readHeader(row);
      if (header.missing.length === 0 && header.width > 1) return { grid, header };
      if (header.missing.length === 0 && lone?.grid !== grid && !lone?.grid.sheet) lone = { grid, header };
      if (header.missing.length < (best?.header.missing.length ?? columns.required.length / 2)) best = { grid, header };
    }
  }
  return lone ?? best;
}

export function checkHeader({ row, missing, repeated }: Header<string>): void {
  if (missing.length > 0) {
    refuse('column-missing', {
      pl: `W nagłówku (wiersz ${row.line}) brakuje kolumn: ${missing.join(', ')}.`,
      en: `The header (line ${row.line}) lacks the columns: ${missing.join(', ')}.`,
    });
  }
  if (repeated.length > 0) {
    refuse('column-repeated', {
      pl: `W nagłówku (wiersz ${row.line}) powtarzają się kolumny: ${repeated.join(', ')}. Zostaw po jednej.`,
      en: `The header (line ${row.line}) has these columns more than once: ${repeated.join(', ')}. Keep one of each.`,
    });
  }
}
