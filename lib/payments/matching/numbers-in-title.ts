import { MAX_INTEGER } from '@/lib/db/columns';
import { withoutAccents } from '@/lib/text/fold';

/** A run of document numbers, such as `FV/2026/11/{n}`, whose counters are padded to `width` digits. */
export interface Series {
  series: string;
  width: number;
  isInvoice: boolean;
}

export interface Citation {
  series: string;
  sequence: number;
  /** False when the text could also be a date, another number, or a number cut short. */
  isFirm: boolean;
}

const COUNTER = '{n}';
const GAP = '[^A-Z0-9]{0,3}';
const INVOICE_WORD = 'FAKT[A-Z]*|F-?R[AYE]|F[/ -]?V(?:AT)?|FA|INVOICE';
const FILLERS = `(?:${GAP}(?:VAT|NR|NUMER))*`;

function inCapitals(text: string): string {
  return withoutAccents(text)
    .toUpperCase()
    .replace(/[\s|]+/g, ' ');
}

/** A line may wrap between any two characters. */
const wrappable = (token: string) => [...token].join(' ?');

function tokenPattern(token: string): string {
  if (token === COUNTER) return String.raw`(\d+(?: \d+)?)`;
  if (/^20\d\d$/.test(token)) return `(?:${wrappable(token)}|${token.slice(2)}(?!\\d))`;
  // A month without its zero must end plainly, or the first digit of 11 would pass for January.
  if (/^0\d$/.test(token)) return `(?:${wrappable(token)}|${token.slice(1)}(?! ?\\d))`;
  return wrappable(token);
}

type Reading = Omit<Citation, 'series'>;

/** `digits` may hold a space, which is either a wrapped line or the start of something else, such as an amount. */
function readCounter(digits: string, width: number, place: 'first' | 'inside' | 'last'): Reading[] {
  const [head = '', tail] = digits.split(' ');
  const reading = (text: string, isFirm: boolean) => ({ sequence: Number(text), isFirm });
  if (tail === undefined) {
    if (!head.startsWith('0') || head.length === width || place !== 'last') return [reading(head, true)];
    // Padded to the wrong length: a slip, a title that was cut short, or something glued to its end.
    return [reading(head, false), reading(head.slice(0, width), false)];
  }
  const joined = head + tail;
  if (place === 'inside' || (joined.length === width && head.startsWith('0'))) return [reading(joined, true)];
  const alone = readCounter(place === 'last' ? head : tail, width, place);
  if (joined.length > width && width > 1) return alone;
  return [...alone, reading(joined, true)].map((each) => ({ ...each, isFirm: false }));
}

function compile({ series, width, isInvoice }: Series): (text: string) => Citation[] {
  const tokens = series
    .split(COUNTER)
    .map((part) => inCapitals(part).match(/[A-Z]+|\d+/g) ?? [])
    .reduce<string[]>((all, part, index) => (index === 0 ? [...part] : [...all, COUNTER, ...part]), []);
  const firstFigure = tokens.findIndex((token) => !/^[A-Z]/.test(token));
  const [letters, rest] = [tokens.slice(0, firstFigure), tokens.slice(firstFigure)];
  const labels = [letters.map(wrappable).join(GAP), isInvoice ? INVOICE_WORD : ''].filter(Boolean);
  const label = labels.length > 0 ? `(?:${labels.join('|')})${FILLERS}${GAP}` : '(?!)';
  const pattern = new RegExp(`(${label})?(?<!\\d)${rest.map(tokenPattern).join(GAP)}(?!\\d)`, 'g');
  const place = rest.at(-1) === COUNTER ? 'last' : tokens[0] === COUNTER ? 'first' : 'inside';
  const isDistinctive = rest.some((token) => /^[A-Z]/.test(token));

  return (text) => {
    const citations: Citation[] = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [whole, labelled, digits = ''] = match;
      // What followed the space may be the next number.
      if (place === 'last') pattern.lastIndex = match.index + whole.length - (digits.split(' ')[1]?.length ?? 0);
      for (const { sequence, isFirm } of readCounter(digits, width, place)) {
        const isNamed = labelled !== undefined || isDistinctive;
        if (sequence <= MAX_INTEGER) citations.push({ series, sequence, isFirm: isFirm && isNamed });
      }
    }
    return citations;
  };
}

/** Returns a function that finds the numbers of these series in a text, whatever separates their parts. */
export function citationFinder(allSeries: Series[]): (text: string) => Citation[] {
  const finders = allSeries.filter(({ series }) => series.includes(COUNTER)).map(compile);
  return (text) => {
    const folded = inCapitals(text);
    return /\d/.test(folded) ? finders.flatMap((find) => find(folded)) : [];
  };
}

/** In both spellings: the present one of 35 characters, and the earlier one of 36. */
export function ksefNumbersIn(text: string): string[] {
  const compact = inCapitals(text).replace(/[^A-Z0-9]/g, '');
  return [...compact.matchAll(/(?=(\d{10})(20\d{6})([\dA-F]{6})([\dA-F]{6})([\dA-F]{2}))/g)].flatMap(
    ([, nip, day, first, second, check]) => [
      `${nip}-${day}-${first}${second}-${check}`,
      `${nip}-${day}-${first}-${second}-${check}`,
    ],
  );
}
