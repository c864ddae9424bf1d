import metadata from 'libphonenumber-js/metadata.max.json';
import { Flaw, flawIn } from '@/lib/files/flaw';
import { restoreDigits } from '@/lib/files/values/digits';
import { keyword } from '@/lib/files/values/keyword';
import { countryName } from '@/lib/numbering/country-name';
import { kindOfNumber, normaliseNumber } from '@/lib/numbering/normalise';

/** How digits with no `+` or `00` are read: 801 could be a Polish infoline or the start of a number abroad. */
export type BareDigits = 'international' | 'national';

const CALLING_CODES = [...Object.keys(metadata.country_calling_codes), ...Object.keys(metadata.nonGeographic)];
const STARTS_WITH_CODE = new RegExp(`^(${CALLING_CODES.join('|')})`);

const CAUSES = {
  'not-a-prefix': {
    pl: 'nie jest prefiksem ani numerem. Zapisz go jak +49, 801 4, 19115 albo 118xxx.',
    en: 'is not a prefix or a number. Write it as +49, 801 4, 19115 or 118xxx.',
  },
  'ambiguous-prefix': {
    pl: 'nie ma na początku + ani 00. Wskaż, czy takie numery są krajowe, czy zaczynają się od kodu kraju.',
    en: 'has no + or 00. Choose whether such numbers are Polish or start with a country code.',
  },
  'prefix-range': {
    pl: 'wygląda na zakres. Wpisz każdy prefiks osobno.',
    en: 'looks like a range. List each prefix by itself.',
  },
  'unknown-calling-code': { pl: 'nie zaczyna się od kodu żadnego kraju.', en: 'starts with no calling code.' },
  'all-poland': {
    pl: 'to cała Polska, którą wyceniają stawki samego cennika. Usuń ten wiersz.',
    en: "is all of Poland, which the list's own rates price. Remove this row.",
  },
  'unknown-country': {
    pl: 'nie jest znaną nazwą kraju. Podaj kod ISO, np. DE, albo prefiks.',
    en: 'is not a known country. Give its ISO code, such as DE, or a prefix.',
  },
};

const flaw = (text: string, code: keyof typeof CAUSES) => flawIn(text, code, CAUSES[code]);

/** Prefixes never match short numbers, so the start of one becomes a pattern of its length. */
function national(digits: string, wildcards: number): string | null {
  if (digits.length + wildcards > 9) return null;
  if (/^19\d{0,3}$/.test(digits)) return digits.padEnd(5, 'x');
  if (/^11[68]\d{0,3}$/.test(digits)) return digits.padEnd(6, 'x');
  const sample = normaliseNumber(digits + '1'.repeat(wildcards));
  if (sample !== null && kindOfNumber(sample) === 'short')
    return digits.length + wildcards > sample.length ? sample : digits + 'x'.repeat(wildcards);
  return digits.length === 9 ? digits : `${digits}*`;
}

function isRange(text: string): boolean {
  const [, first = '', last = ''] = /^\+?(\d{3,}) ?[-–] ?\+?(\d{3,})$/.exec(text) ?? [];
  return first.length === last.length && first[0] === last[0] && first < last;
}

function readPrefix(text: string, bare: BareDigits | null): string | Flaw {
  const restored = restoreDigits(text);
  if (restored instanceof Flaw) return restored;
  if (isRange(restored)) return flaw(text, 'prefix-range');
  const compact = restored.replace(/[\s()\-\u2010-\u2015]/g, '').toLowerCase();
  const [, lead, digits, wildcards = ''] = /^(\+|00|0|)([1-9]\d{0,14})(x*)(?:\*|\.\.\.)?$/.exec(compact) ?? [];
  if (digits === undefined) return flaw(text, 'not-a-prefix');
  if (lead === '' && bare === null) return flaw(text, 'ambiguous-prefix');
  const isNational = lead === '0' || (lead === '' && bare === 'national');
  if (!isNational && !digits.startsWith('48')) {
    return STARTS_WITH_CODE.test(digits) ? `+${digits}` : flaw(text, 'unknown-calling-code');
  }
  const polish = isNational ? digits : digits.slice(2);
  if (polish === '') return flaw(text, 'all-poland');
  return (polish.startsWith('0') ? null : national(polish, wildcards.length)) ?? flaw(text, 'not-a-prefix');
}

/** A cell may list several. A comma with no space after it could be a decimal mark, and separates nothing. */
export function readPrefixes(text: string, bare: BareDigits | null): string[] | Flaw {
  const prefixes = text
    .split(/[;|\n]|,\s/)
    .flatMap((part) => (part.trim() === '' ? [] : readPrefix(part.trim(), bare)));
  if (prefixes.length === 0) return flaw(text, 'not-a-prefix');
  return prefixes.find((each) => each instanceof Flaw) ?? (prefixes as string[]);
}

const OTHER_NAMES = {
  US: ['USA', 'Stany Zjednoczone Ameryki', 'United States of America'],
  GB: ['UK', 'Great Britain', 'Zjednoczone Królestwo'],
  CZ: ['Czech Republic', 'Republika Czeska'],
  NL: ['Holandia', 'Niderlandy', 'Holland'],
  TR: ['Turkey'],
  ZA: ['RPA'],
  AE: ['UAE', 'ZEA'],
  HK: ['Hong Kong'],
};

let byName: Map<string, string> | undefined;

function countryCalled(name: string): string | undefined {
  byName ??= new Map([
    ...Object.keys(metadata.countries).flatMap((code) => {
      const { pl, en } = countryName(code);
      return [code, pl, en, en.replace('&', 'and')].map((each) => [keyword(each), code] as const);
    }),
    ...Object.entries(OTHER_NAMES).flatMap(([code, names]) => names.map((each) => [keyword(each), code] as const)),
  ]);
  return byName.get(keyword(name));
}

const MOBILE = /(mobile|cellular|komorkowe|komorki|komorka|kom)$/;
const FIXED = /(fixed|landline|stacjonarne|stac)$/;

/** A code or a name in either language, which may end in the kind of line: `DE`, `Niemcy (komórkowe)`. */
export function readCountry(text: string, isMobile: boolean): string[] | Flaw {
  const name = keyword(text);
  const whole = countryCalled(name);
  const code = whole ?? countryCalled(name.replace(MOBILE, '')) ?? countryCalled(name.replace(FIXED, ''));
  if (code === undefined) return flaw(text, 'unknown-country');
  if (code === 'PL') return flaw(text, 'all-poland');
  return [isMobile || (!whole && MOBILE.test(name)) ? `${code}-mobile` : code];
}
