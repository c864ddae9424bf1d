import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import writeXlsxFile from 'write-excel-file/node';
import { fileInMemory } from '@/lib/files/input-file';
import { openTable } from '@/lib/files/open-table';
import { cellAt } from '@/lib/files/table';
import { Warnings } from '@/lib/files/warnings';
import { NETWORK_FILES } from '@/lib/networks/network-files';
import { readNumbersFile } from '@/lib/numbers/read-numbers-file';
import { readStatementFile } from '@/lib/payments/statements/read-statement-file';
import { readDeckFile } from '@/lib/rate-decks/read-deck-file';
import { readContracts } from './read-contracts';
import { isRefusal } from '@/lib/text/refusal';
import { readCalls } from './call-files';

// A clean sample of each kind of file that a person brings, and the ways in which people and programs write one.

async function readNetworkFile(kind, content) {
  const read = [];
  for await (const { at, rows } of await openTable(fileInMemory('t.csv', content), kind, new Warnings())) {
    for (const row of rows) {
      const result = row.flaw ? [row.flaw] : kind.readRow((column) => cellAt(row, at[column]));
      read.push(Array.isArray(result) ? { line: row.line, ...result[0] } : { value: result });
    }
  }
  return { values: read.flatMap(({ value }) => value ?? []), rejected: read.filter(({ value }) => !value) };
}

export const DECK_OPTIONS = { basis: null, preferredBasis: 'net', bareDigits: null, unit: 60 };

const withoutLine = ({ line, details, ...rest }) => ({ ...rest, ...(typeof details === 'object' && details) });

/** Columns are `[English title, Polish title, what it holds, …values]`. `read` gives `values` and `rejected`. */
export const TABLE_KINDS = {
  calls: {
    columns: [
      ['id', 'Identyfikator', 'text', 'Żółć-1', 'Śląsk-2'],
      ['start', 'Data i godzina', 'moment', '2026-10-06 09:15:07', '2026-10-17 23:59:59'],
      ['from', 'Numer dzwoniący', 'phone', '583000100', '483000100'],
      ['to', 'Numer wybrany', 'phone', '601234567', '225550101'],
      ['seconds', 'Czas trwania [s]', 'seconds', '125', '3725'],
    ],
    async read(content) {
      const { records, leftOut } = await readCalls(content);
      return { values: records, rejected: leftOut.map(({ line, field, reason }) => ({ line, field, text: reason })) };
    },
  },
  contracts: {
    columns: [
      ['subscriber', 'Nr klienta', 'text', 'A1', 'A2'],
      ['name', 'Nazwa', 'text', 'Zakład "Źdźbło", Śmiały; Mąka', 'Łucja Żółć'],
      ['kind', 'Rodzaj', 'text', 'business', 'consumer'],
      ['nip', 'NIP', 'text', '9997429252', ''],
      ['street', 'Ulica', 'text', 'ul. Świętokrzyska 1', 'ul. Łąkowa 2'],
      ['postcode', 'Kod pocztowy', 'text', '80-001', '00-950'],
      ['city', 'Miejscowość', 'text', 'Gdańsk', 'Łódź'],
      ['contract', 'Numer umowy', 'text', 'U1', 'U2'],
      ['plan', 'Plan taryfowy', 'text', 'sekundowy', 'biznes-500'],
      ['term', 'Okres umowy', 'text', 'indefinite', '12'],
      ['start', 'Data rozpoczęcia', 'date', '2026-10-06', '2026-10-17'],
      ['numbers', 'Numery', 'phone', '583000100', '483000100'],
    ],
    async read(content) {
      const { rows, problems } = await readContracts(content);
      const rejected = problems.map((problem) => ({ line: Number(problem.place.split(':')[1]), ...problem }));
      return { values: rows.map(withoutLine), rejected };
    },
  },
  numbers: {
    columns: [
      ['number', 'Numer', 'phone', '583000100', '483000100'],
      ['last', 'Ostatni numer', 'phone', '583000100', '483000100'],
      ['class', 'Klasa', 'text', 'złoty', 'silver'],
      ['note', 'Uwagi', 'text', 'Śląsk, źródło', 'Razem z centralą'],
    ],
    async read(content) {
      const { numbers, rejected } = await readNumbersFile(fileInMemory('t.csv', content));
      return {
        values: numbers.map(({ classedBy, ...rest }) => rest),
        rejected: rejected.map(({ line, causes }) => ({ line, ...causes[0] })),
      };
    },
  },
  statement: {
    columns: [
      ['date', 'Data księgowania', 'date', '2026-10-06', '2026-10-17'],
      ['amount', 'Kwota', 'amount', '1228.77', '-5.00'],
      ['title', 'Tytuł', 'text', 'Zapłata; FV/1, październik', 'Suma opłat'],
      ['payer', 'Nadawca', 'text', 'Śmiała Mąka', ''],
    ],
    async read(content) {
      const { statements } = await readStatementFile(fileInMemory('t.csv', content));
      return {
        values: statements.flatMap(({ entries }) => entries).map(withoutLine),
        rejected: statements.flatMap(({ rejected }) => rejected),
      };
    },
  },
  deck: {
    columns: [
      ['destination', 'Kierunek', 'text', 'Włochy, Śląsk', 'Łącza satelitarne'],
      ['prefix', 'Prefiks', 'text', '+39', '+8816'],
      ['net price', 'Cena netto', 'rate', '0.129', '12.50'],
    ],
    async read(content) {
      const { rows, rejected } = await readDeckFile(fileInMemory('t.csv', content), DECK_OPTIONS);
      return { values: rows, rejected: rejected.map(({ line, causes }) => ({ line, ...causes[0] })) };
    },
  },
  ranges: {
    columns: [
      ['range', 'Zakres (number)', 'text', '583(0,3-5)', '601'],
      ['operator', 'Operator (nazwa)', 'text', 'Śląska Sieć, Źródło', 'Total Telekom'],
    ],
    read: (content) => readNetworkFile(NETWORK_FILES.ranges, content),
  },
  ported: {
    columns: [
      ['number', 'Numer telefonu', 'phone', '601234567', '483000100'],
      ['operator', 'Nowy operator', 'text', 'Śląska Sieć, Źródło', 'P4'],
      ['date', 'Data przeniesienia', 'date', '2026-10-06', '2026-10-17'],
    ],
    read: (content) => readNetworkFile(NETWORK_FILES.ported, content),
  },
};

/** `style` may give `title`, `columns`, `rows`, `delimiter`, `end`, `bytes`, and a writer for what a column holds. */
export function writeTable({ columns }, style = {}) {
  const { title = (en) => en, delimiter = ',', end = '\n', bytes = Buffer.from } = style;
  const written = columns.map(([en, pl, holds, ...values]) => [
    title(en, pl),
    ...values.map((value) => (value && style[holds] ? style[holds](value) : value)),
  ]);
  const ordered = style.columns?.(written) ?? written;
  const plain = ordered[0].map((_, row) => ordered.map((column) => column[row]));
  const rows = style.rows?.(plain) ?? plain;
  if (style.asWorkbook) return writeXlsxFile(rows, { dateFormat: 'dd.mm.yyyy hh:mm:ss' }).toBuffer();
  const quoted = (cell) =>
    style.quotesAll || cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  return bytes(rows.map((row) => row.map(quoted).join(delimiter) + end).join(''));
}

const encoded = (encoding, addBOM) => ({ bytes: (text) => iconv.encode(text, encoding, { addBOM }) });
const dated = (form) => {
  const write = (value) => value.replace(/^(\d\d)(\d\d)-(\d\d)-(\d\d)/, form);
  return { date: write, moment: write };
};
const phoned = (form) => ({ phone: (number) => number.replace(/(..)(...)(..)(..)/, form) });
const padded = (rows, ...cells) => rows[0].map((_, index) => cells[index] ?? '');
const withComma = (value) => value.replace('.', ',');
const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);
const asDate = (value) => new Date(`${value.replace(' ', 'T')}${value.length > 10 ? 'Z' : ''}`);

const SINGLE = {
  'a byte-order mark': encoded('utf8', true),
  'UTF-16': encoded('utf16le', true),
  'UTF-16, big-endian': encoded('utf16be', true),
  'UTF-16 with no mark': encoded('utf16le', false),
  'Windows-1250': encoded('windows-1250'),
  'ISO-8859-2': encoded('iso-8859-2'),
  gzip: { bytes: gzipSync },
  semicolons: { delimiter: ';' },
  tabs: { delimiter: '\t' },
  'every value quoted': { quotesAll: true },
  'a separator at the end of each line': { end: ',\n' },
  'CR LF': { end: '\r\n' },
  'CR alone': { end: '\r' },
  'no last line end': { bytes: (text) => Buffer.from(text.trimEnd()) },
  'a title': { rows: (rows) => [['Numery'], ['Stan na 31.10.2026'], [], ...rows] },
  'a title in a spreadsheet': { rows: (rows) => [padded(rows, 'Zestawienie, październik 2026'), ...rows] },
  'empty rows': { rows: (rows) => [[], ...rows.flatMap((row) => [row, [], padded(rows)])] },
  'a totals row': { rows: (rows) => [...rows, padded(rows, 'Razem', '2')] },
  'a totals row with a unit': { rows: (rows) => [...rows, padded(rows, 'SUMA:', '-1 223,77 zł')] },
  'a short totals row': { rows: (rows) => [...rows, ['Total: 2 rows']] },
  'Polish headers': { title: (_, pl) => pl },
  'Polish headers in capitals': { title: (_, pl) => pl.toUpperCase() },
  'English headers in capitals': { title: (en) => ` ${en.toUpperCase()} ` },
  'another order': { columns: (columns) => columns.toReversed() },
  'a further column': { columns: (columns) => [['Lp.', '1', '2'], ...columns] },
  'dates as 06.10.2026': dated('$4.$3.$1$2'),
  'dates as 06/10/26': dated('$4/$3/$2'),
  'decimal commas': { amount: withComma, rate: withComma, seconds: (value) => `${value},0` },
  'thousands and a currency': {
    amount: (value) => `${value.replace('.', ',').replace(/(\d)(\d{3},)/, '$1\u00a0$2')} zł`,
  },
  'durations as 00:02:05': { seconds: clock },
  'numbers with spaces': phoned('$1 $2 $3 $4'),
  'numbers with dashes': phoned('$1-$2-$3-$4'),
  'numbers with brackets': phoned('($1) $2 $3 $4'),
  'numbers with +48': phoned('+48 $1 $2 $3 $4'),
  'numbers with (+48)': phoned('(+48) $1$2$3$4'),
  'numbers with 0048': phoned('0048$1$2$3$4'),
  'numbers with 48': phoned('48$1$2$3$4'),
  'numbers with 0': phoned('(0-$1) $2-$3-$4'),
  'a workbook of text': { asWorkbook: true },
  'a workbook of numbers and dates': {
    asWorkbook: true,
    date: asDate,
    moment: asDate,
    phone: Number,
    amount: Number,
    rate: Number,
    seconds: Number,
  },
};

const together = (...names) => Object.assign({}, ...names.map((name) => SINGLE[name]));

export const VARIATIONS = {
  ...SINGLE,
  'as a Polish spreadsheet saves it': {
    ...together('Windows-1250', 'semicolons', 'CR LF', 'Polish headers', 'dates as 06.10.2026'),
    ...together('decimal commas', 'durations as 00:02:05', 'numbers with spaces'),
    rows: (rows) => [padded(rows, 'Raport'), padded(rows), ...rows, padded(rows, 'Łącznie', '2')],
  },
  'as Unicode text': together('UTF-16', 'tabs', 'CR LF', 'Polish headers in capitals', 'dates as 06/10/26'),
};

export function readOrRefuse(kind, content) {
  return kind.read(content).catch((error) => {
    if (!isRefusal(error)) throw error;
    return { values: [], rejected: error.problems };
  });
}
