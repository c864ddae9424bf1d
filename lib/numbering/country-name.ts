import { inBoth, type Locale, type Text } from '@/lib/text/text';

const names: Partial<Record<Locale, Intl.DisplayNames>> = {};

/** Of an ISO 3166 code. */
export function countryName(code: string): Text {
  return inBoth((locale) => (names[locale] ??= new Intl.DisplayNames(locale, { type: 'region' })).of(code) ?? code);
}
