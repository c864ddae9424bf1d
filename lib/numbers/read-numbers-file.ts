import { classOfNumber } from '@/lib/numbering/number-class';
import { Flaw } from '@/lib/files/flaw';
import type { InputFile } from '@/lib/files/input-file';
import { openTable, type TableKind } from '@/lib/files/open-table';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import { cellAt } from '@/lib/files/table';
import { choiceOf } from '@/lib/files/values/keyword';
import { parseLineNumber } from '@/lib/files/values/phone';
import { settle } from '@/lib/files/values/settle';
import { optional, parseText } from '@/lib/files/values/text';
import { Warnings } from '@/lib/files/warnings';
import { formatNumber } from '@/lib/numbering/normalise';
import { NUMBER_CLASSES, type NumberClass } from '@/lib/numbering/numbering-plan';
import { type Problem, problemsOf, refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { numbersBetween } from './number-block';
import { CLASS_NAMES, requireClassFits } from './number-classes';

export interface ListedNumber {
  number: string;
  class: NumberClass;
  /** Null when the class is only what the digits show. */
  classedBy: { line: number; count: number } | null;
  note: string | null;
}

export interface NumbersFile {
  rows: number;
  numbers: ListedNumber[];
  rejected: ReturnedRow[];
  warnings: Text[];
}

interface Listing {
  byNumber: Map<string, ListedNumber>;
  /** Counts a number each time that a row names it. */
  mentions: number;
}

const MOST_NUMBERS = 100_000;

const NAMES = {
  number: [
    ...['numbers', 'first', 'first number', 'from', 'phone', 'phone number', 'numer', 'numery', 'nr', 'od'],
    ...['numer od', 'pierwszy numer', 'numer telefonu', 'nr telefonu', 'telefon', 'numer początkowy'],
  ],
  last: ['last number', 'to', 'do', 'numer do', 'ostatni', 'ostatni numer', 'numer końcowy'],
  class: ['type', 'klasa', 'klasa numeru', 'rodzaj', 'typ', 'kategoria'],
  note: ['notes', 'description', 'uwagi', 'opis', 'notatka'],
};
type Column = keyof typeof NAMES;

const NUMBERS_FILE: TableKind<Column> = {
  id: 'numbers',
  name: { pl: 'pliku numerów', en: 'a numbers file' },
  columns: { names: NAMES, required: ['number'] },
  isBareValue: (cell) => !(parseLineNumber(cell) instanceof Flaw),
};

const parseClass = choiceOf(
  Object.fromEntries(NUMBER_CLASSES.map((id) => [id, Object.values(CLASS_NAMES[id])])) as Record<NumberClass, string[]>,
);

/** Of two rows that class one number, the narrower holds: a range may be followed by its gold numbers. */
function list(listing: Listing, line: number, cell: (column: Column) => string): Problem[] {
  const { values, problems } = settle({
    number: parseLineNumber(cell('number')),
    last: optional(cell('last'), parseLineNumber),
    class: optional(cell('class'), parseClass),
    note: optional(cell('note'), parseText),
  });
  if (!values) return problems;
  const numbers = numbersBetween(values.number, values.last ?? values.number);
  const listed = listing.byNumber;
  listing.mentions += numbers.length;
  const numberClass = values.class ?? classOfNumber(values.number);
  requireClassFits(values.number, numberClass);
  const classedBy = values.class && { line, count: numbers.length };

  for (const number of classedBy ? numbers : []) {
    const earlier = listed.get(number);
    if (earlier?.classedBy?.count !== numbers.length || earlier.class === numberClass) continue;
    const text = {
      pl: `Numer ${formatNumber(number)} ma inną klasę w wierszu ${earlier.classedBy.line}.`,
      en: `${formatNumber(number)} has another class on line ${earlier.classedBy.line}.`,
    };
    return [{ code: 'class-differs', field: 'class', text }];
  }
  for (const number of numbers) {
    const earlier = listed.get(number);
    const keepsClass = earlier && (earlier.classedBy?.count ?? Infinity) <= (classedBy?.count ?? Infinity);
    const note = earlier?.note ?? values.note;
    listed.set(number, keepsClass ? { ...earlier, note } : { number, class: numberClass, classedBy, note });
  }
  return [];
}

function orRefused(attempt: () => Problem[]): Problem[] {
  try {
    return attempt();
  } catch (error) {
    return problemsOf(error);
  }
}

/** A row is one number or a range of them. Needs no database. */
export async function readNumbersFile(file: InputFile): Promise<NumbersFile> {
  const warnings = new Warnings();
  const listing: Listing = { byNumber: new Map(), mentions: 0 };
  const rejected: ReturnedRow[] = [];
  let count = 0;
  for await (const { at, header, rows } of await openTable(file, NUMBERS_FILE, warnings)) {
    for (const row of rows) {
      const { line, raw, flaw } = row;
      const causes = flaw ? [flaw] : orRefused(() => list(listing, line, (column) => cellAt(row, at[column])));
      if (causes.length > 0) rejected.push({ line, raw, header, causes });
      if (++count <= MOST_NUMBERS && listing.mentions <= MOST_NUMBERS) continue;
      refuse('file-too-large', {
        pl: `Plik przekracza limit ${MOST_NUMBERS} numerów. Podziel go.`,
        en: `The file is over the limit of ${MOST_NUMBERS} numbers. Split it.`,
      });
    }
  }
  return { rows: count, numbers: [...listing.byNumber.values()], rejected, warnings: warnings.texts };
}
