import { kindOfNumber, normaliseNumber } from '@/lib/numbering/normalise';
import { Flaw, flawIn } from '../flaw';
import { restoreDigits } from './digits';

const USUAL = /^(?:\+48|0048|48|0)?[1-9]\d{8}$/;
const DIGITS = /^\+?\d{1,32}$/;
const DIALABLE = /^\+?[*#]*\d[\d*#]{0,31}$/;

/** Normalised where that is possible, else the keys that were dialled, as of an extension. */
export function parsePhone(text: string): string | Flaw {
  if (USUAL.test(text)) return text.slice(-9);
  if (DIGITS.test(text)) return normaliseNumber(text) ?? text;
  const restored = restoreDigits(text);
  if (restored instanceof Flaw) return restored;
  const written = restored.replace(/^(?:tel[.:]*|sips?:)\s*([^@]*)(?:@.*)?$/i, '$1');
  const keys = written.replace(/[\s\-\u2010-\u2015()]/g, '');
  return (
    normaliseNumber(written) ??
    (DIALABLE.test(keys)
      ? keys
      : flawIn(text, 'not-a-number', { pl: 'nie jest numerem telefonu.', en: 'is not a telephone number.' }))
  );
}

/** A number that a subscriber can have: a national one of nine digits, or one abroad. */
export function parseLineNumber(text: string): string | Flaw {
  const keys = parsePhone(text);
  if (keys instanceof Flaw) return keys;
  return lineNumber(keys) ?? notALineNumber(text);
}

export function lineNumber(text: string): string | null {
  const number = normaliseNumber(text);
  return number !== null && (number.length === 9 || kindOfNumber(number) === 'abroad') ? number : null;
}

export function notALineNumber(text: string): Flaw {
  return flawIn(text, 'not-a-number', {
    pl: 'nie jest pełnym numerem telefonu. Numer krajowy ma 9 cyfr.',
    en: 'is not a full telephone number. A national number has 9 digits.',
  });
}
