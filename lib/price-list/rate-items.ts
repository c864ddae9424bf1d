import { present } from '@/lib/collections/present';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';
import { chargingOf, rulesFor } from '@/lib/tariffs/bands';
import { describeMatch } from '@/lib/tariffs/deck-rows';
import type { Band, Rate, RatePrice } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { joined, type Text } from '@/lib/text/text';
import { bothSides, type Item, type ListedPrice } from './item';
import { countriesText, nameIn } from './offer-items';

export const KIND_NAMES: Record<Rate['to'][number], Text> = {
  fixed: { pl: 'stacjonarne', en: 'fixed' },
  mobile: { pl: 'komórkowe', en: 'mobile' },
  voip: { pl: 'VoIP (39)', en: 'VoIP (39)' },
  short: { pl: 'skrócone bez własnej ceny', en: 'short, with no price of their own' },
};

export const DISTANCE_NAMES: Record<NonNullable<Rate['distance']>, Text> = {
  local: { pl: 'w tej samej strefie numeracyjnej', en: 'within one area code' },
  'inter-zone': { pl: 'do innej strefy numeracyjnej', en: 'to another area code' },
};

export const DAY_NAMES: Record<Band['days'], Text> = {
  working: { pl: 'dni robocze', en: 'working days' },
  free: { pl: 'soboty, niedziele i święta', en: 'Saturdays, Sundays and public holidays' },
  all: { pl: 'codziennie', en: 'every day' },
};

const PER_CALL = { pl: 'za połączenie', en: 'a call' };
const NO_NUMBERS = { pl: 'nie obejmuje żadnego numeru', en: 'applies to no number' };
const SETUP = { pl: 'Inicjacja połączenia', en: 'Set-up fee' };

export function unitText(seconds: number): Text {
  if (seconds === 1) return { pl: 'co sekundę', en: 'by the second' };
  if (seconds === 60) return { pl: 'za każdą rozpoczętą minutę', en: 'by the started minute' };
  return { pl: `za każde rozpoczęte ${seconds}\u00a0s`, en: `by each started ${seconds}\u00a0s` };
}

function chargingText(tariff: Tariff, rate: Rate, price: RatePrice): Text {
  if (rate.service === 'sms') return { pl: 'za SMS', en: 'a message part' };
  const { per, unit, firstUnit } = chargingOf(tariff, rate, price);
  if (per === 'call') return PER_CALL;
  const first = firstUnit !== unit && {
    pl: `pierwsze ${firstUnit}\u00a0s w całości`,
    en: `the first ${firstUnit}\u00a0s whole`,
  };
  if (per === 'unit') return joined([{ pl: `za rozpoczęte ${unit}\u00a0s`, en: `a started ${unit}\u00a0s` }, first]);
  if (unit === 60 && !first) return { pl: 'za rozpoczętą minutę', en: 'a started minute' };
  return joined([{ pl: 'za minutę', en: 'a minute' }, first, unitText(unit)]);
}

function conditionsOf({ to, distance, networks, clir }: Rate): Text[] {
  const kinds = joined(to.map((kind) => KIND_NAMES[kind]));
  const named = joined(networks.map((network) => NETWORK_NAMES[network]));
  return present([
    to.length > 0 && { pl: `numery krajowe: ${kinds.pl}`, en: `Polish numbers: ${kinds.en}` },
    distance && DISTANCE_NAMES[distance],
    networks.length > 0 && { pl: `sieć: ${named.pl}`, en: `network: ${named.en}` },
    clir === true && { pl: 'z numeru zastrzeżonego', en: 'from a withheld number' },
    clir === false && { pl: 'z numeru prezentowanego', en: 'from a number that is shown' },
  ]);
}

export function rateItem(tariff: Tariff, vatPercent: number, rate: Rate): Item {
  const { basis } = rulesFor(tariff, rate.service);
  const prices = rate.prices.map((price): ListedPrice => ({
    when: joined([
      ...price.plans.map((id) => nameIn(tariff.plans, id)),
      ...price.bands.map((id) => nameIn(tariff.bands, id)),
    ]),
    amounts: bothSides(price, basis, vatPercent),
    basis,
    per: chargingText(tariff, rate, price),
  }));
  if (rate.setup) prices.push({ when: SETUP, amounts: bothSides(rate.setup, basis, vatPercent), basis, per: PER_CALL });
  const winners = tariff.rates.filter(({ overrides }) => overrides.includes(rate.id));
  const priced = (field: 'numbers' | 'prefixes' | 'countries' | 'mobileCountries') =>
    rate[field].filter((key) => !winners.some((winner) => winner[field].includes(key)));
  const covers = [
    ...priced('numbers').map((key) => describeMatch({ by: 'numbers', key })),
    ...priced('prefixes').map((key) => describeMatch({ by: 'prefixes', key })),
    ...countriesText({ countries: priced('countries'), mobileCountries: priced('mobileCountries') }),
  ];
  const facts = covers.length + rate.to.length === 0 ? [NO_NUMBERS] : conditionsOf(rate);
  return { key: `rates/${rate.id}`, name: rate.name, facts, covers, prices };
}

export function bandItem({ id, name, days, from, to }: Band): Item {
  const hours = `${from}–${to}`;
  return {
    key: `bands/${id}`,
    name,
    facts: [joined([DAY_NAMES[days], { pl: hours, en: hours }])],
    covers: [],
    prices: [],
  };
}
