import { Flaw } from '@/lib/files/flaw';
import { joinCells, type Row } from '@/lib/files/grid';
import { splitCells } from '@/lib/files/split-cells';
import { cellAt } from '@/lib/files/table';
import { DELIMITERS } from '@/lib/files/text-grid';
import type { CallRow } from '../../call-record';
import { rejected } from '../call-format';
import { partsOfText, standIn } from '../messages/count-parts';
import type { Layout } from '../switch/switch-table';
import type { MappedField } from './mapping';

const DATE = /^\d{1,4}[-./]\d\d?[-./]\d/;
const PROSE = /\p{L}.*\s|\s.*\p{L}/u;

const SPILLED = new Flaw('text-spilled', {
  pl: 'Treść wiadomości przeszła do następnych kolumn. Ujmij ją w cudzysłów w oryginalnym pliku.',
  en: 'The text of the message runs into the next columns. Put it in quotes in the original file.',
});

/** A kept row must fit the header that it will be downloaded under. */
export function delimiterOf(header = ''): string {
  const cellsBy = (delimiter: string) => splitCells(header, delimiter).cells.length;
  return DELIMITERS.reduce((best, each) => (cellsBy(each) > cellsBy(best) ? each : best));
}

/** What was read of a row, with nothing of its message in it. Where cells have slipped, any may hold a piece of that. */
export function withoutText(read: CallRow, row: Row, at: Layout<MappedField>, delimiter: string): CallRow {
  if (at.text < 0 || read.outcome === 'record') return read;
  const join = (cells: string[]) => cells.map((cell) => joinCells([cell])).join(delimiter);
  const isRowStart = at.start < at.text && DATE.test(cellAt(row, at.start));
  const opening = { line: row.line, raw: join(row.cells.slice(0, isRowStart ? at.text : 0)) };
  if (read.outcome === 'skipped') return { ...read, ...opening };
  if (row.flaw) return rejected(opening, '', row.flaw);
  const faulty = read.field === undefined ? -1 : at[read.field as MappedField];
  if (faulty > at.text && PROSE.test(cellAt(row, faulty))) return rejected(opening, '', SPILLED, 'text');
  const text = cellAt(row, at.text);
  return {
    ...read,
    raw: join(row.cells.map((cell, column) => (column === at.text && text ? standIn(partsOfText(text)) : cell))),
  };
}
