import { remember } from '@/lib/collections/remember';
import { type Basis, money } from '@/lib/money/money';
import { withOtherSide } from '@/lib/money/other-side';
import { countryName } from '@/lib/numbering/country-name';
import { AREA_CODES, MOBILE_CODES } from '@/lib/numbering/numbering-plan';
import { inBoth, type Text } from '@/lib/text/text';
import type { Deck } from './schema/deck';
import type { Category, Rate } from './schema/rates';

export interface DeckRow {
  /** `+49` or `8014*`, a prefix; `19115` or `118xxx`, whole numbers; `DE` or `DE-mobile`, a country. */
  destination: string;
  price: string;
  /** `call`; or, for a price by the minute, the seconds of the first unit and of the others, as `60/1`. */
  charging: string;
  setup: string;
  name: string;
}

const DESTINATION = String.raw`\+[1-9]\d{0,14}|[1-9]\d{0,8}\*|[1-9]\d{0,8}x{0,8}|[A-Z]{2}(?:-mobile)?`;
const AMOUNT = String.raw`\d{1,4}(?:\.\d{1,6})?`;
const CHARGING = String.raw`call|[1-9]\d{0,3}/[1-9]\d{0,3}`;
const ROW = new RegExp(`^ *(${DESTINATION}) +(${AMOUNT}) +(${CHARGING}) +(${AMOUNT})(?: +(.*))?$`);

export function parseDeckRow(line: string): DeckRow | null {
  const [, destination, price = '', charging = '', setup = '', name = ''] = ROW.exec(line) ?? [];
  return destination === undefined ? null : { destination, price, charging, setup, name: name.trim() };
}

export function writeDeckRow({ destination, price, charging, setup, name }: DeckRow): string {
  return `${destination} ${price} ${charging} ${setup} ${name}`.trim();
}

/** A line that is no row is left out; the tariff's check names it. */
export const rowsOf = remember((deck: Deck) => deck.rows.split('\n').flatMap((line) => parseDeckRow(line) ?? []));

export type DeckMatch = { by: 'numbers' | 'prefixes' | 'countries' | 'mobileCountries'; key: string };

/** The field by which a rate would name the destination. */
export function matchOf(destination: string): DeckMatch {
  if (destination.startsWith('+')) return { by: 'prefixes', key: destination };
  if (destination.endsWith('*')) return { by: 'prefixes', key: destination.slice(0, -1) };
  if (destination.endsWith('-mobile')) return { by: 'mobileCountries', key: destination.slice(0, 2) };
  return { by: destination < 'A' ? 'numbers' : 'countries', key: destination };
}

export function describeMatch({ by, key }: DeckMatch): Text {
  if (by === 'numbers' || by === 'prefixes') return inBoth(() => (by === 'numbers' ? key : `${key}…`));
  const { pl, en } = countryName(key);
  return by === 'countries' ? { pl, en } : { pl: `${pl} (komórkowe)`, en: `${en} (mobile)` };
}

function categoryOf({ by, key }: DeckMatch): Category {
  if (by === 'numbers') return key.length < 7 ? 'short' : categoryOf({ by: 'prefixes', key });
  if (by !== 'prefixes' || key.startsWith('+')) return 'international';
  if (key.startsWith('70')) return 'premium';
  if (key.startsWith('80')) return 'shared-cost';
  const code = key.slice(0, 2);
  return AREA_CODES.has(code) ? 'fixed' : MOBILE_CODES.has(code) ? 'mobile' : 'other';
}

export function deckAmounts({ basis, vatPercent }: Deck, amount: string): Record<Basis, string> {
  return withOtherSide(amount, basis, vatPercent, 6);
}

/** The row as an ordinary rate, so that it is priced, explained and shown as any other. */
export function rateOfRow(deck: Deck, { destination, price, charging, setup, name }: DeckRow): Rate {
  const match = matchOf(destination);
  const [firstUnit, unit] = charging.split('/').map(Number);
  const row = `${deck.name}: ${destination}`;
  return {
    id: `${deck.id}:${destination}`,
    name: name ? inBoth(() => name) : describeMatch(match),
    row,
    category: deck.service === 'sms' ? 'sms' : categoryOf(match),
    service: deck.service,
    ...{ numbers: [], prefixes: [], countries: [], mobileCountries: [], [match.by]: [match.key] },
    ...{ to: [], networks: [], unmapped: [], overrides: [] },
    ...(charging === 'call' ? { per: 'call' } : { per: 'minute', firstUnit, unit }),
    setup: money(setup).isZero() ? undefined : { ...deckAmounts(deck, setup), row },
    prices: [{ plans: [], bands: [], ...deckAmounts(deck, price) }],
  };
}
