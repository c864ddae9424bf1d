import { AREA_CODES, MOBILE_CODES, STATE_CODES, VOIP_CODE } from './numbering-plan';

const NATIONAL = /^[1-9]\d{8}$/;
const SHORT = /^(112|116|11[68]\d{3}|19\d{3}|9\d{2,3})$/;
const SHORT_WITH_AREA = /^(\d\d)(1?9\d{3})$/;
/** Dial-up (20) and paging (64) numbers may be shorter than nine digits. */
const SHORT_SERVICE = /^(20|64)\d{4,6}$/;

function domestic(digits: string): string | null {
  if (NATIONAL.test(digits) || SHORT.test(digits)) return digits;
  const [, area = '', short] = SHORT_WITH_AREA.exec(digits) ?? [];
  if (short !== undefined && AREA_CODES.has(area)) return short;
  return SHORT_SERVICE.test(digits) ? digits : null;
}

/**
 * The one spelling that is stored and compared: `583000100` for a national number, `19115` for a short one and
 * `+4930123456` abroad. Null when the text is none of these, as an extension or a word is not.
 */
export function normaliseNumber(text: string): string | null {
  if (NATIONAL.test(text)) return text;
  const compact = text.replace(/^(\s*(?:\+|00)[\d\s]{1,4})\(0\)/, '$1').replace(/[\s\-\u2010-\u2015()./]/g, '');
  const [, prefix, digits] = /^(\+|00|0|)([1-9]\d*)$/.exec(compact) ?? [];
  if (digits === undefined) return null;
  if (prefix === '+' || prefix === '00') {
    if (digits.startsWith('48')) return domestic(digits.slice(2));
    return digits.length >= 7 && digits.length <= 15 ? `+${digits}` : null;
  }
  // 48 is also Radom's area code, so only the length tells that it is the country code.
  return domestic(prefix === '' && digits.length === 11 && digits.startsWith('48') ? digits.slice(2) : digits);
}

export const NUMBER_KINDS = ['fixed', 'mobile', 'voip', 'service', 'short', 'abroad'] as const;
export type NumberKind = (typeof NUMBER_KINDS)[number];

/** By the first two of nine digits. */
const KIND_OF_CODE = Array.from({ length: 100 }, (_, index): NumberKind => {
  const code = String(index);
  if (AREA_CODES.has(code) || STATE_CODES.has(code)) return 'fixed';
  return MOBILE_CODES.has(code) ? 'mobile' : code === VOIP_CODE ? 'voip' : 'service';
});

/** Of a normalised number. `service` is 70x, 80x and whatever else is neither a line nor a short number. */
export function kindOfNumber(number: string): NumberKind {
  if (number.startsWith('+')) return 'abroad';
  if (number.length !== 9) return SHORT.test(number) ? 'short' : 'service';
  return KIND_OF_CODE[(number.charCodeAt(0) - 48) * 10 + number.charCodeAt(1) - 48] ?? 'service';
}

/** `58 300 01 00`, `601 234 567`; anything else as it is. */
export function formatNumber(number: string): string {
  if (!NATIONAL.test(number)) return number;
  return kindOfNumber(number) === 'fixed'
    ? number.replace(/(..)(...)(..)(..)/, '$1 $2 $3 $4')
    : number.replace(/(...)(...)(...)/, '$1 $2 $3');
}
