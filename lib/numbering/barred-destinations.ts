import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { formatNumber } from './normalise';
import { isEmergencyNumber, MOBILE_CODES } from './numbering-plan';

// What a subscriber chooses to bar: a direction by its name, or the start of normalised numbers.

const DIRECTIONS = new Map<string, { name: Text; prefixes: string[] }>([
  ['mobile', { name: { en: 'Polish mobiles', pl: 'komórki krajowe' }, prefixes: [...MOBILE_CODES] }],
  ['abroad', { name: { en: 'all abroad', pl: 'cała zagranica' }, prefixes: ['+'] }],
]);

const MOST_AT_ONCE = 100;

export function prefixesOf(destinations: string[]): string[] {
  return destinations.flatMap((destination) => DIRECTIONS.get(destination)?.prefixes ?? destination);
}

/** `all abroad, 601 234 567, 801…` */
export function destinationsText(destinations: string[]): Text {
  const written = (digits: string) => (/^\d{9}$/.test(digits) ? formatNumber(digits) : `${digits}…`);
  return inBoth((locale) => destinations.map((each) => DIRECTIONS.get(each)?.name[locale] ?? written(each)).join(', '));
}

function readPrefix(typed: string, field: string): string {
  const prefix = typed
    .replace(/[\s\-()]|[*….]+$/g, '')
    .replace(/^00/, '+')
    .replace(/^(\+48|48(?=\d{9}$)|0)/, '');
  if (!/^([1-9]\d{0,8}|\+[1-9]\d{0,14})$/.test(prefix)) {
    const text = {
      en: `"${typed}" is neither a number nor the start of one. Separate them with commas, as in 601 234 567, 801, +49.`,
      pl: `„${typed}” nie jest numerem ani jego początkiem. Rozdziel je przecinkami, np. 601 234 567, 801, +49.`,
    };
    refuse('not-a-prefix', text, field);
  }
  if (isEmergencyNumber(prefix)) {
    const text = {
      en: `${prefix} is an emergency number, which is never barred.`,
      pl: `${prefix} to numer alarmowy, którego nie można zablokować.`,
    };
    refuse('emergency-number', text, field);
  }
  return prefix;
}

/** Numbers and their beginnings, as people write them, parted by commas, semicolons or line breaks. */
export function readPrefixes(text: string, field: string): string[] {
  const typed = text.split(/[,;\n]/).flatMap((each) => each.trim() || []);
  if (typed.length > MOST_AT_ONCE) {
    const words = {
      en: `Enter at most ${MOST_AT_ONCE} numbers at a time.`,
      pl: `Wpisz naraz najwyżej ${MOST_AT_ONCE} numerów.`,
    };
    refuse('too-many-prefixes', words, field);
  }
  return [...new Set(typed.map((each) => readPrefix(each, field)))];
}
