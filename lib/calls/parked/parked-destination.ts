import { isPremium } from '@/lib/contract-history/barring';
import { locateAbroad } from '@/lib/numbering/abroad';
import { countryName } from '@/lib/numbering/country-name';
import { formatNumber, kindOfNumber, normaliseNumber } from '@/lib/numbering/normalise';
import type { Category, Rate, Service } from '@/lib/tariffs/schema/rates';
import { inBoth, type Text } from '@/lib/text/text';

/** What parked calls have in common when one new rate would price them all. */
export interface ParkedDestination {
  key: string;
  name: Text;
  category: Category;
  /** How a rate would name it; null for what is no telephone number. */
  match: Partial<Pick<Rate, 'numbers' | 'prefixes' | 'countries' | 'mobileCountries' | 'to'>> | null;
  /** How every such number begins. */
  dialled: string;
}

const LINES = {
  fixed: { en: 'fixed', pl: 'stacjonarne' },
  mobile: { en: 'mobile', pl: 'komórkowe' },
  voip: { en: 'VoIP', pl: 'VoIP' },
};
/** The fourth digit of a 70x or 80x number sets its price. */
const SERVICE_DIGITS = 4;
const ABROAD_DIGITS = 6;

function byPrefix(prefix: string, category: Category): ParkedDestination {
  const name = { en: `Numbers ${prefix}…`, pl: `Numery ${prefix}…` };
  return { key: `prefix:${prefix}`, name, category, match: { prefixes: [prefix] }, dialled: prefix };
}

function byLine(country: string, line: keyof typeof LINES): Pick<ParkedDestination, 'key' | 'name'> {
  return {
    key: `${country}:${line}`,
    name: inBoth((locale) => `${countryName(country)[locale]}, ${LINES[line][locale]}`),
  };
}

function abroad(number: string): ParkedDestination {
  const place = locateAbroad(number);
  if (!place?.country || place.line === 'premium') return byPrefix(number.slice(0, ABROAD_DIGITS), 'international');
  const { country, line, callingCode } = place;
  const match = line === 'mobile' ? { mobileCountries: [country] } : { countries: [country] };
  return { ...byLine(country, line), category: 'international', match, dialled: `+${callingCode}` };
}

function destinationOfCall(to: string): ParkedDestination {
  const number = normaliseNumber(to);
  if (number === null)
    return { key: `text:${to}`, name: inBoth(() => to), category: 'other', match: null, dialled: to };
  const kind = kindOfNumber(number);
  if (kind === 'abroad') return abroad(number);
  if (kind === 'short') {
    const name = inBoth(() => formatNumber(number));
    return { key: `number:${number}`, name, category: 'short', match: { numbers: [number] }, dialled: number };
  }
  if (kind === 'service') {
    const category = isPremium(number, null) ? 'premium' : number.startsWith('80') ? 'shared-cost' : 'other';
    return byPrefix(number.slice(0, SERVICE_DIGITS), category);
  }
  return { ...byLine('PL', kind), category: kind === 'voip' ? 'other' : kind, match: { to: [kind] }, dialled: '' };
}

export function parkedDestinationOf(service: Service, to: string): ParkedDestination {
  const destination = destinationOfCall(to);
  return service === 'sms' ? { ...destination, category: 'sms' } : destination;
}
