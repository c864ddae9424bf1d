import { type Grid, isBlank, joinCells, type Row } from './grid';
import { keyword } from './values/keyword';

// A download of rejected rows has one more column in front, and guards its cells from a spreadsheet. Both are undone
// here, so that no reader needs to know of them.

export const CAUSE_TITLE = { pl: 'Przyczyna odrzucenia', en: 'Cause of rejection' };
const TITLES = Object.values(CAUSE_TITLE).map(keyword);

/** A spreadsheet would run it, or drop its leading zeros, its last digits or its seconds. */
const AT_RISK = /^['=+\-@＝＋－＠]|^0\d+$|^[\d\s]{12,}$|^\d+\.\d{3,}$|^[\d.\-/ ]*\d:\d\d:\d\d$/;
const SIGNED_AMOUNT = /^-\d{1,9}([.,]\d\d?)?$/;

export function guardCell(cell: string): string {
  return AT_RISK.test(cell) && !SIGNED_AMOUNT.test(cell) ? `'${cell}` : cell;
}

function withoutCause(rows: Row[]): Row[] {
  return rows.flatMap((row) => {
    if (row.flaw) return row;
    const cells = row.cells.slice(1).map((cell) => cell.replace(/^'/, ''));
    return isBlank(cells) ? [] : { ...row, cells, raw: joinCells(cells) };
  });
}

/** The grid as it is, unless it is such a download. */
export function dropCauseColumn(grid: Grid): Grid {
  if (!TITLES.includes(keyword(grid.head[0]?.cells[0] ?? ''))) return grid;
  return {
    ...grid,
    head: withoutCause(grid.head),
    async *read(width) {
      for await (const rows of grid.read(width + 1)) yield withoutCause(rows);
    },
  };
}
