import { Flaw, flawIn } from '@/lib/files/flaw';
import { restoreDigits } from '@/lib/files/values/digits';
import { parseLineNumber } from '@/lib/files/values/phone';

const NOTATION = /^(?:\d|\(\d(?:-\d)?(?:,\d(?:-\d)?)*\)){2,9}$/;
const MOST_PREFIXES = 1000;

/** `(0,3-5)` gives 0, 3, 4 and 5. A run that goes backwards gives null. */
function digitsOf(place: string): string[] | null {
  const runs = (place.match(/\d(?:-\d)?/g) ?? []).map((run) => [run.charAt(0), run.slice(-1)] as const);
  if (runs.some(([low, high]) => low > high)) return null;
  return [...'0123456789'].filter((digit) => runs.some(([low, high]) => digit >= low && digit <= high));
}

function expand(notation: string): string[] | null {
  if (!NOTATION.test(notation)) return null;
  let prefixes = [''];
  for (const place of notation.match(/\d|\([^)]*\)/g) ?? []) {
    const digits = digitsOf(place);
    if (!digits || prefixes.length * digits.length > MOST_PREFIXES) return null;
    prefixes = prefixes.flatMap((prefix) => digits.map((digit) => prefix + digit));
  }
  return prefixes.some((prefix) => prefix.startsWith('0')) ? null : prefixes;
}

/** The fewest prefixes that cover the national numbers from one to the other. */
function cover(first: number, last: number): string[] {
  const prefixes: string[] = [];
  for (let next = first; next <= last;) {
    let size = 1;
    while (size < 1e7 && next % (size * 10) === 0 && next + size * 10 - 1 <= last) size *= 10;
    prefixes.push(String(next / size));
    next += size;
  }
  return prefixes;
}

function spanOf(first: string, last: string): string[] | null {
  const [from, to] = [first, last].map((end) => parseLineNumber(end.trim()));
  if (typeof from !== 'string' || typeof to !== 'string' || from.startsWith('+') || to.startsWith('+')) return null;
  return from <= to ? cover(Number(from), Number(to)) : null;
}

/** The prefixes of `121(0,3-5)`, of `58300xxxx`, or of `583000000-583004999`, whose end may be given apart. */
export function parseRange(text: string, last = ''): string[] | Flaw {
  const [written, end] = [restoreDigits(text), last && restoreDigits(last)];
  if (written instanceof Flaw) return written;
  if (end instanceof Flaw) return end;
  const compact = written.replace(/\s/g, '').replace(/[\u2010-\u2015]/g, '-');
  const [, from = '', to = ''] = /^(\+?\d{9,})-(\+?\d{9,})$/.exec(compact) ?? [];
  const single = /^\d+$/.test(compact) ? compact : '';
  const prefixes = end
    ? spanOf(written, end)
    : (spanOf(from, to) ?? expand(compact.replace(/^(\+|00)48|x+$/gi, '')) ?? spanOf(single, single));
  return (
    prefixes ??
    flawIn([text, last].filter(Boolean).join(' – '), 'not-a-range', {
      pl: 'nie jest zakresem numeracji. Podaj początkowe cyfry, np. 58300 albo 121(0,3-5), lub pierwszy i ostatni numer.',
      en: 'is not a range of numbers. Write its first digits, as 58300 or 121(0,3-5), or its first and last number.',
    })
  );
}
