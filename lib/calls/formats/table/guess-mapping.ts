import { Flaw } from '@/lib/files/flaw';
import type { Grid, Row } from '@/lib/files/grid';
import { keyword } from '@/lib/files/values/keyword';
import { parseDate } from '@/lib/files/values/moment';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { parseStamp } from '../switch/log-clock';
import { MAPPED_FIELDS, type MappedField, type Mapping } from './mapping';

/** The likeliest first: where a table has both, talk time is billed and not the whole duration. */
const TITLES: Record<MappedField, string> = {
  start: `start, answered at, answer time, answer, czas odebrania, start time, date and time, data i godzina, data i czas,
    data połączenia, początek, czas rozpoczęcia, rozpoczęcie, date sent, sent at, sent, data wysłania, data wysyłki, wysłano,
    calldate, datetime, timestamp, call time, date, data, dzień, time, czas, queued`,
  time: 'time, godzina, godz, hour, czas, start time',
  from: `from, caller, calling number, caller number, call from, src, source, originator, a number, od, z, z numeru, numer a,
    dzwoniący, numer dzwoniący, numer źródłowy, extension, ext, wewnętrzny, numer wewnętrzny, nr wewn, abonent`,
  to: `to, callee, called number, callee number, call to, dst, destination, dialled number, dialed number, b number, recipient,
    receiver, do, na numer, numer b, numer wybrany, wybrany numer, numer docelowy, odbiorca, numer odbiorcy, msisdn, phone,
    phone number, number, numer, telefon, numer telefonu`,
  seconds: `seconds, billsec, talk duration, talk time, talking, czas rozmowy, duration, duration s, call duration, sekundy,
    czas trwania, czas trwania s, czas połączenia, długość, czas s, czas`,
  end: 'end, end time, koniec, zakończenie, czas zakończenia',
  id: 'id, call id, message id, sms id, uniqueid, uuid, identyfikator, id połączenia, id wiadomości',
  status: 'status, disposition, result, stan, wynik',
  direction: 'direction, communication type, kierunek',
  account: 'account code, account, kod konta, konto, kod rozliczeniowy, pin code, pin',
  network: 'network, sieć, sieć docelowa',
  clir: 'clir, withheld, zastrzeżony, numer zastrzeżony',
  type: 'type, typ, rodzaj, usługa',
  sender: 'sender, sender id, sender name, nadawca, nadpis, pole nadawcy',
  parts: 'parts, segments, części, liczba części, ilość części',
  text: 'text, message, message text, body, content, msg, sms, treść, treść wiadomości, treść sms, wiadomość, tekst',
};
const KEYWORDS = new Map(MAPPED_FIELDS.map((field) => [field, TITLES[field].split(',').map(keyword)]));
const ALL_KEYWORDS = new Set([...KEYWORDS.values()].flat());

const isStamp = (cell: string) => !(parseStamp(cell) instanceof Flaw);
export const isDated = (cell: string) => isStamp(cell) || !(parseDate(cell) instanceof Flaw);
const isTimeOfDay = (cell: string) => /^\d\d?:\d\d(:\d\d)?$/.test(cell);
const isNumber = (cell: string) => cell.length > 6 && normaliseNumber(cell) !== null && !isDated(cell);
const isLength = (cell: string) => /^(\d{1,5}|\d+:\d\d:\d\d)$/.test(cell);

export function isTextTitle(title: string): boolean {
  return KEYWORDS.get('text')?.includes(keyword(title)) ?? false;
}

export interface GuessedTable {
  grid: Grid;
  mapping: Mapping;
  /** The first rows of data. */
  rows: Row[];
}

function guessByTitles(titles: string[], rows: Row[]): Mapping['columns'] {
  const words = titles.map(keyword);
  const columns: Mapping['columns'] = {};
  const holds = (column: number | undefined, test: (cell: string) => boolean) =>
    rows.some(({ cells }) => test(cells[column ?? -1] ?? ''));
  for (const field of MAPPED_FIELDS) {
    if (field === 'time' && (rows.length === 0 || holds(columns.start, isStamp))) continue;
    const free = (KEYWORDS.get(field) ?? [])
      .map((word) => words.indexOf(word))
      .filter((column) => column >= 0 && !Object.values(columns).includes(column));
    const test = field === 'start' ? isDated : field === 'time' ? isTimeOfDay : null;
    const column = (test && free.find((each) => holds(each, test))) ?? (field === 'time' ? undefined : free[0]);
    if (column !== undefined) columns[field] = column;
  }
  return columns;
}

function guessByValues(rows: Row[], width: number): Mapping['columns'] {
  const columns: Mapping['columns'] = {};
  const guess = (field: MappedField, test: (cell: string) => boolean, after = -1) => {
    const column = Array.from({ length: width }, (_, each) => each).find(
      (each) =>
        each > after &&
        !Object.values(columns).includes(each) &&
        rows.filter(({ cells }) => test(cells[each] ?? '')).length > rows.length / 2,
    );
    if (column !== undefined) columns[field] = column;
  };
  guess('start', isDated);
  if (!rows.some(({ cells }) => cells.some(isStamp))) guess('time', isTimeOfDay, columns.start);
  guess('from', isNumber);
  guess('to', isNumber);
  guess('seconds', isLength, columns.to ?? columns.from);
  return columns;
}

const knownTitles = ({ cells }: Row) => cells.filter((cell) => ALL_KEYWORDS.has(keyword(cell))).length;

function guessIn(grid: Grid): GuessedTable & { score: number } {
  const firstDated = grid.head.findIndex(({ cells }) => cells.length > 2 && cells.some(isDated));
  const above = firstDated < 0 ? grid.head.slice(0, 20) : grid.head.slice(0, firstDated);
  const candidates = above.filter(({ cells }) => cells.filter(Boolean).length > 2).reverse();
  const [header] = candidates.sort((one, other) => knownTitles(other) - knownTitles(one));
  const rows = header ? grid.head.filter(({ line }) => line > header.line) : grid.head.slice(Math.max(0, firstDated));
  const titles = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? null;
  const width = titles?.length ?? Math.max(0, ...rows.map(({ cells }) => cells.length));
  const columns = titles ? guessByTitles(titles, rows) : guessByValues(rows, width);
  const score = Object.keys(columns).length * 1000 + (firstDated < 0 ? 0 : 500) + width;
  return { grid, mapping: { titles, width, columns, hasMinutes: false }, rows, score };
}

/** Finds the delimiter or the sheet, the header if there is one, and the columns that it recognises. */
export function guessTable(grids: Grid[]): GuessedTable | null {
  return grids.map(guessIn).sort((one, other) => other.score - one.score)[0] ?? null;
}
