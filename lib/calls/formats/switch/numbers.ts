import { Flaw } from '@/lib/files/flaw';
import { parsePhone } from '@/lib/files/values/phone';

/** A local number without its area code; no extension is this long. */
const FULL_LENGTH = 7;
const NATIONAL_LENGTH = 9;

/** Null for a word or for nothing, which a switch writes as a matter of course. */
export function numberIn(text: string): string | null | Flaw {
  if (!/[\d\uFFFD#]/.test(text) || text === '#') return null;
  const number = parsePhone(text);
  return number instanceof Flaw && number.code === 'not-a-number' ? null : number;
}

export function isFull(number: string | null): boolean {
  return number !== null && number.length >= FULL_LENGTH;
}

export function isShort(number: string | null): number is string {
  return number !== null && number.length < FULL_LENGTH;
}

/** What is left of a number whichever prefixes a dial plan adds or strips. */
export function withoutPrefixes(number: string): string {
  return number.slice(-NATIONAL_LENGTH);
}

export function sameNumber(one: string, other: string): boolean {
  const shared = Math.min(one.length, other.length, NATIONAL_LENGTH);
  return one === other || (shared >= FULL_LENGTH && one.slice(-shared) === other.slice(-shared));
}

/** For a call's identity, which neither a source's rules nor a spreadsheet's spelling may change. */
export function asWritten(text: string): string {
  const number = numberIn(text);
  return typeof number === 'string' ? number : text;
}
