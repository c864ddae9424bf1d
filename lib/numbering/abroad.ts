import { type NumberType, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import metadata from 'libphonenumber-js/metadata.max.json';

export interface ForeignNumber {
  callingCode: string;
  /** ISO 3166; null for satellite and other numbers of no country. */
  country: string | null;
  /** The country that the calling code chiefly belongs to, such as GB for a Jersey number. */
  mainCountry: string | null;
  /** A number that may be either fixed or mobile is fixed. `premium` is all that costs more to reach than a line. */
  line: 'fixed' | 'mobile' | 'premium';
}

const countriesByCode: Record<string, readonly string[] | undefined> = metadata.country_calling_codes;
const PRICED_APART = new Set<NumberType>(['PREMIUM_RATE', 'SHARED_COST', 'PERSONAL_NUMBER', 'PAGER']);
const COUNTRIES = new Set(Object.keys(metadata.countries));

export function isCountry(code: string): boolean {
  return COUNTRIES.has(code);
}

/** Every country and territory that is dialled from abroad, Poland among them. */
export function listCountries(): Record<'callingCode' | 'country' | 'mainCountry', string>[] {
  return Object.entries(countriesByCode).flatMap(([callingCode, countries = []]) =>
    countries.map((country) => ({ callingCode, country, mainCountry: countries[0] ?? country })),
  );
}

export function locateAbroad(number: string): ForeignNumber | null {
  const parsed = parsePhoneNumberFromString(number);
  if (!parsed) return null;
  const type = parsed.getType();
  return {
    callingCode: parsed.countryCallingCode,
    country: parsed.country ?? null,
    mainCountry: countriesByCode[parsed.countryCallingCode]?.[0] ?? null,
    line: type === 'MOBILE' ? 'mobile' : PRICED_APART.has(type) ? 'premium' : 'fixed',
  };
}
