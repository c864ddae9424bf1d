import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { checkDayFirst } from './check-day-first';
import type { Grid } from './grid';
import { checkHeader, type Columns, findHeader, headerReader } from './header';
import type { InputFile } from './input-file';
import { isEmpty, openGrids, refuseEmpty, warnOfOtherSheets } from './open-grids';
import { readTable, type TableBatch } from './table';
import type { Warnings } from './warnings';

/** A kind of file that is one table. */
export interface TableKind<Name extends string> {
  /** For the refusal's code: `contracts`. */
  id: string;
  /** Ends "Nie rozpoznano…" and "This is not recognised as…". */
  name: Text;
  columns: Columns<Name>;
  /** For a kind that may be a bare list of its required column, with no header. */
  isBareValue?: (cell: string) => boolean;
}

function findBareList<Name extends string>(grids: Grid[], { columns, isBareValue }: TableKind<Name>) {
  const isList = ({ head }: Grid) => head.every(({ cells }) => cells.length === 1);
  const grid = grids.every(({ sheet }) => sheet === null) ? grids.findLast(isList) : grids.find(isList);
  if (!isBareValue?.(grid?.head[0]?.cells[0] ?? '') || !grid) return null;
  const cells = columns.required;
  return { grid, header: headerReader(columns)({ line: 0, cells, raw: cells.join(), flaw: null }) };
}

/** Refuses a file that is not of the kind; otherwise gives its rows, a batch at a time. */
export async function openTable<Name extends string>(
  file: InputFile,
  kind: TableKind<Name>,
  warnings: Warnings,
): Promise<AsyncGenerator<TableBatch<Name>>> {
  const grids = await openGrids(file, warnings);
  if (isEmpty(grids)) refuseEmpty();
  const required = kind.columns.required.join(', ');
  const table =
    findHeader(grids, kind.columns) ??
    findBareList(grids, kind) ??
    refuse(`not-a-${kind.id}-file`, {
      pl: `Nie rozpoznano ${kind.name.pl}. Oczekiwano nagłówka z kolumnami ${required}.`,
      en: `This is not recognised as ${kind.name.en}. Expected a header with the columns ${required}.`,
    });
  checkHeader(table.header);
  warnOfOtherSheets(grids, table.grid, warnings);
  await checkDayFirst(table.grid, table.header.width, warnings);
  return readTable(table, kind.columns, warnings);
}
