import { type Grid, isBlank, type Row } from '@/lib/files/grid';
import { checkHeader, type Columns, type Header, headerReader } from '@/lib/files/header';
import { cellAt, passAsTotals, readTable, wrongWidth } from '@/lib/files/table';
import type { Warnings } from '@/lib/files/warnings';

/** Spares rows of data the comparison with a header. */
const TIME_OF_DAY = /\d:\d\d/;

const TITLE = { pl: 'pominięto tekst nad pierwszym rekordem.', en: 'text above the first record was left out.' };

export type Layout<Name extends string> = Record<Name, number>;

/** A switch's table, whether a header or a known order tells its columns. */
export interface SwitchTable<Name extends string> {
  grid: Grid;
  /** The fewest cells of a whole row. */
  width: number;
  header?: string;
  at: Layout<Name>;
  /** The first rows of data. */
  head: Row[];
  /** A row of the wrong width carries a flaw. */
  read(warnings: Warnings): AsyncIterable<{ at: Layout<Name>; rows: Row[] }>;
}

export function layoutOf<Name extends string>({ names }: Columns<Name>, order: (Name | null)[]): Layout<Name> {
  const all = Object.keys(names) as Name[];
  return Object.fromEntries(all.map((name) => [name, order.indexOf(name)])) as Layout<Name>;
}

export function headCells<Name extends string>({ head, at }: SwitchTable<Name>, name: Name): string[] {
  return head.map((row) => cellAt(row, at[name]));
}

/** Under the first row that names all the required columns, and that `fits`. */
export function findHeadedTable<Name extends string>(
  grids: Grid[],
  columns: Columns<Name>,
  fits: (at: Layout<Name>, header: Row) => boolean = () => true,
): SwitchTable<Name> | null {
  const readHeader = headerReader(columns);
  for (const grid of grids) {
    for (const row of grid.head) {
      if (row.cells.length < Math.max(2, columns.required.length) || TIME_OF_DAY.test(row.raw)) continue;
      const found = readHeader(row);
      if (found.missing.length > 0 || !fits(found.at, row)) continue;
      checkHeader(found);
      // A switch logs much that billing does not need, and that is no cause for a warning.
      const header: Header<Name> = { ...found, unknown: [] };
      return {
        grid,
        width: header.width,
        header: row.raw,
        at: header.at,
        head: grid.head.filter(({ line }) => line > row.line),
        read: (warnings) => readTable({ grid, header }, columns, warnings),
      };
    }
  }
  return null;
}

/** A few words above the first row of a log that has no header. Leaves a warning when it is. */
export function passAsTitle({ line, cells, flaw }: Row, firstLine: number, warnings: Warnings): boolean {
  if (line >= firstLine || flaw || cells.filter(Boolean).length > 2 || !/\p{L}/u.test(cells[0] ?? '')) return false;
  warnings.aboutRow(line, TITLE);
  return true;
}

/** In the first grid that has a row which `fits` this order of columns. A whole row has from `width` to `most` cells. */
export function findPlainTable<Name extends string>(
  grids: Grid[],
  at: Layout<Name>,
  width: number,
  fits: (row: Row) => boolean,
  most = Infinity,
): SwitchTable<Name> | null {
  const grid = grids.find(({ head }) => head.some(fits));
  if (!grid) return null;
  const head = grid.head.filter(fits);
  const firstLine = head[0]?.line ?? 0;
  return {
    grid,
    width,
    at,
    head,
    async *read(warnings) {
      for await (const batch of grid.read(width)) {
        const rows = batch.filter((row) => !passAsTitle(row, firstLine, warnings) && !passAsTotals(row, warnings));
        for (const row of rows) {
          const { length } = row.cells;
          const isWhole = length >= width && (length <= most || isBlank(row.cells.slice(most)));
          // A sheet keeps no empty cells at the end of a row.
          if (!isWhole && grid.sheet === null) row.flaw ??= wrongWidth(length, most === width ? width : `${width}+`);
        }
        yield { at, rows };
      }
    },
  };
}

/** Gives `read` each row with its layout, a batch at a time. */
export async function* mapRows<Name extends string, Result>(
  table: SwitchTable<Name>,
  warnings: Warnings,
  read: (row: Row, at: Layout<Name>) => Result,
): AsyncGenerator<Result[]> {
  for await (const { at, rows } of table.read(warnings)) {
    if (rows.length > 0) yield rows.map((row) => read(row, at));
  }
}
