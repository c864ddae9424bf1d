import { formatNumber, kindOfNumber, normaliseNumber } from '@/lib/numbering/normalise';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

/** One number as typed, or `count` consecutive numbers that start with it. */
export interface NumberBlock {
  number: string;
  count?: number;
}

const LARGEST_BLOCK = 1000;
export const LARGEST_RANGE = 10_000;

/** The stored spelling of a number that a subscriber can hold. */
export function readNumber(typed: string, field = 'number'): string {
  const number = normaliseNumber(typed);
  if (number !== null && (number.length === 9 || kindOfNumber(number) === 'abroad')) return number;
  const text = {
    en: `"${typed}" is not a telephone number: give nine digits, or a foreign number with its country code.`,
    pl: `„${typed}” nie jest numerem telefonu: podaj dziewięć cyfr albo numer zagraniczny z kierunkowym kraju.`,
  };
  return refuse('invalid-number', text, field);
}

export function consecutiveNumbers(first: string, count: number, field: string): string[] {
  const plus = first.startsWith('+') ? '+' : '';
  const numbers = Array.from({ length: count }, (_, index) => `${plus}${Number(first) + index}`);
  if (numbers.at(-1)?.slice(0, 3) === first.slice(0, 3)) return numbers;
  const text = {
    en: `${count} numbers from ${formatNumber(first)} would run past the prefix ${first.slice(0, 3)}.`,
    pl: `Blok numerów od ${formatNumber(first)} (${count}) wykracza poza prefiks ${first.slice(0, 3)}.`,
  };
  return refuse('block-leaves-prefix', text, field);
}

export function numbersBetween(first: string, last: string): string[] {
  const count = Number(last) - Number(first) + 1;
  if (first.length === last.length && count >= 1 && count <= LARGEST_RANGE) {
    return consecutiveNumbers(first, count, 'last');
  }
  const text = {
    en: 'The last number cannot come before the first, and a range has at most 10,000 numbers.',
    pl: 'Ostatni numer nie może poprzedzać pierwszego, a zakres liczy najwyżej 10 000 numerów.',
  };
  return refuse('range-size', text, 'last');
}

export function numbersOf({ number, count = 1 }: NumberBlock): string[] {
  if (!Number.isInteger(count) || count < 1 || count > LARGEST_BLOCK) {
    const text = {
      en: `A block has from 1 to ${LARGEST_BLOCK} numbers.`,
      pl: `Blok liczy od 1 do ${LARGEST_BLOCK} numerów.`,
    };
    refuse('block-size', text, 'count');
  }
  return consecutiveNumbers(readNumber(number), count, 'count');
}

/** `number 58 300 01 00` or `numbers 58 300 01 00 – 58 300 01 09`, for consecutive numbers. */
export function nameNumbers(numbers: string[]): Text {
  const [first, last] = [formatNumber(numbers[0] ?? ''), formatNumber(numbers.at(-1) ?? '')];
  return first === last
    ? { en: `number ${first}`, pl: `numer ${first}` }
    : { en: `numbers ${first} – ${last}`, pl: `numery ${first} – ${last}` };
}

export type Run<Item> = Item & { last: string; count: number };

/** Joins consecutive numbers that `keyOf` finds alike, so that a block of a hundred is one row. */
export function inRuns<Item extends { number: string }>(
  items: Item[],
  keyOf: (item: Item) => unknown,
  longest = LARGEST_BLOCK,
): Run<Item>[] {
  const runs: Run<Item>[] = [];
  const open = new Map<string, Run<Item>>();
  for (const item of items.toSorted((a, b) => a.number.localeCompare(b.number))) {
    const key = JSON.stringify(keyOf(item));
    const run = open.get(key);
    if (run && Number(item.number) === Number(run.last) + 1 && run.count < longest) {
      run.last = item.number;
      run.count++;
      continue;
    }
    const started = { ...item, last: item.number, count: 1 };
    runs.push(started);
    open.set(key, started);
  }
  return runs;
}
