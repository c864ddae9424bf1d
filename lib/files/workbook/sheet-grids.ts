import { storable } from '../excerpt';
import { Flaw } from '../flaw';
import { type Grid, isBlank, joinCells, type Row } from '../grid';
import { HEAD_ROWS, MAX_SHEET_COLUMNS } from '../limits';
import { parseInSlices, refuseDamaged, unpackParts, type XmlListener } from './archive';
import { readWorkbook, type Workbook } from './read-workbook';

/** A time below this many days is a duration, not a date. */
const LONGEST_DURATION_DAYS = 365;
const LAST_DAY = 2_958_465;

const TOO_WIDE = new Flaw('row-width', {
  pl: `Wiersz ma wartość poza pierwszymi ${MAX_SHEET_COLUMNS} kolumnami.`,
  en: `The row has a value beyond the first ${MAX_SHEET_COLUMNS} columns.`,
});

type Attributes = Record<string, string | undefined>;

function timeAsText(days: number, dayZero: number, showsTime: boolean): string {
  // As a fraction of a day, a time is often a little short of its second.
  const seconds = Math.round(days * 86_400);
  const iso = new Date(dayZero + seconds * 1000).toISOString();
  if (days < LONGEST_DURATION_DAYS) return `${Math.floor(seconds / 3600)}${iso.slice(13, 19)}`;
  return showsTime || !Number.isInteger(days) ? iso.slice(0, 19).replace('T', ' ') : iso.slice(0, 10);
}

function cellAsText(value: string, { t: type = 'n', s: style }: Attributes, workbook: Workbook): string {
  if (value === '') return '';
  if (type === 'n') {
    const number = Number(value);
    const shows = workbook.styles[Number(style ?? 0)] ?? 'number';
    const isTime = shows !== 'number' && number >= 0 && number <= LAST_DAY;
    if (isTime) return timeAsText(number, workbook.dayZero, shows === 'time');
    return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
  }
  const text = type === 's' ? (workbook.sharedStrings[Number(value)] ?? refuseDamaged()) : value;
  return storable(
    text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
  ).trim();
}

function columnOf(address: string): number {
  const letters = /^[A-Z]{1,3}/.exec(address)?.[0] ?? refuseDamaged();
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

class SheetListener implements XmlListener {
  readonly rows: Row[] = [];
  private row: Row = { line: 0, cells: [], raw: '', flaw: null };
  private width = 0;
  private column = -1;
  private cell: Attributes = {};
  private value = '';
  private inValue = false;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    this.inValue = name === 'v' || name === 't';
    if (name === 'row') {
      const line = /^\d{1,9}$/.test(attributes.r ?? '') ? Number(attributes.r) : this.row.line + 1;
      if (line <= this.row.line) refuseDamaged();
      this.row = { line, cells: Array<string>(this.width).fill(''), raw: '', flaw: null };
      this.column = -1;
    } else if (name === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.value = '';
    }
  }

  text(piece: string): void {
    if (this.inValue) this.value += piece;
  }

  close(name: string): void {
    const { row, column } = this;
    this.inValue = false;
    if (name === 'row' && (row.flaw || !isBlank(row.cells))) this.rows.push({ ...row, raw: joinCells(row.cells) });
    const text = name === 'c' ? cellAsText(this.value, this.cell, this.workbook) : '';
    if (text === '') return;
    if (column >= MAX_SHEET_COLUMNS) {
      row.flaw = TOO_WIDE;
      return;
    }
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
    this.width = row.cells.length;
  }
}

/** One grid for each sheet of an XLSX file. Readers at hand build a whole sheet in memory, and fail on a large one. */
export async function sheetGrids(blocks: AsyncIterable<Buffer>): Promise<Grid[]> {
  const workbook = readWorkbook(await unpackParts(blocks));
  return workbook.sheets.map(({ name, xml }) => {
    const read = function* () {
      const listener = new SheetListener(workbook);
      const slices = parseInSlices(xml, listener);
      while (!slices.next().done) yield listener.rows.splice(0);
    };
    const head: Row[] = [];
    for (const rows of read()) {
      if (head.push(...rows.slice(0, HEAD_ROWS - head.length)) === HEAD_ROWS) break;
    }
    return { sheet: name, head, read };
  });
}
