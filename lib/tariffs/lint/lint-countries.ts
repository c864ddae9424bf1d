import examples from 'libphonenumber-js/examples.mobile.json';
import { listCountries } from '@/lib/numbering/abroad';
import { countryName } from '@/lib/numbering/country-name';
import { matchOf, rowsOf } from '../deck-rows';
import type { Tariff } from '../schema/tariff';
import { rateEntry } from './entries';
import { type Inconsistency, listed } from './inconsistency';

const HOME = 'PL';
const SAMPLE_NUMBERS: Record<string, string | undefined> = examples;
const ABROAD = {
  at: 'rates',
  subject: { pl: 'Połączenia zagraniczne', en: 'Calls abroad' },
  path: ['rates'],
  row: null,
};

/** What the tariff's own rates and its decks price calls by. */
function pricedBy(tariff: Tariff, field: 'countries' | 'prefixes'): Set<string> {
  const isOfCalls = ({ service }: { service: string }) => service === 'call';
  const inDecks = tariff.decks.filter(isOfCalls).flatMap((deck) => rowsOf(deck).map((row) => matchOf(row.destination)));
  return new Set([
    ...tariff.rates.filter(isOfCalls).flatMap((rate) => rate[field]),
    ...inDecks.filter(({ by }) => by === field).map(({ key }) => key),
  ]);
}

/** Those whose ordinary numbers find no rate, by country or by prefix. */
function countriesLeftOut(tariff: Tariff): { missing: string[]; all: number } {
  const priced = pricedBy(tariff, 'countries');
  const prefixes = pricedBy(tariff, 'prefixes');
  const hasPrefix = (number: string) => [...number].some((_, at) => prefixes.has(number.slice(0, at + 1)));
  const abroad = listCountries().filter(({ country }) => country !== HOME);
  const missing = abroad.flatMap(({ country, mainCountry, callingCode }) => {
    const followsMain = !tariff.rules.calls.separateTerritoriesUnder.includes(callingCode);
    const isPriced =
      priced.has(country) ||
      (followsMain && priced.has(mainCountry)) ||
      hasPrefix(`+${callingCode}${SAMPLE_NUMBERS[country] ?? ''}`);
    return isPriced ? [] : country;
  });
  return { missing: missing.sort(), all: abroad.length };
}

export function* lintCountries(tariff: Tariff): Generator<Inconsistency> {
  const { missing, all } = countriesLeftOut(tariff);
  if (missing.length === all) {
    const text = { pl: 'Żaden kraj nie ma ceny.', en: 'No country has a price.' };
    const settledBy = {
      pl: 'Połączenia zagraniczne spoza pakietów czekają bez ceny, aż operator dołączy tabelę stawek.',
      en: 'Calls abroad that no pack covers stay unrated until the operator attaches a rate deck.',
    };
    yield { rule: 'countries-missing', ...ABROAD, figures: [], text, settledBy };
  } else if (missing.length > 0) {
    const names = listed(missing.map(countryName));
    const text = { pl: `Kraje bez ceny: ${names.pl}.`, en: `Countries with no price: ${names.en}.` };
    yield { rule: 'countries-missing', ...ABROAD, figures: missing, text };
  }
  for (const [index, rate] of tariff.rates.entries()) {
    if (rate.unmapped.length === 0) continue;
    const names = rate.unmapped.join(', ');
    yield {
      rule: 'countries-missing',
      ...rateEntry(rate, index),
      figures: rate.unmapped,
      text: { pl: `Kierunki, których numery nie są znane: ${names}.`, en: `No numbers are known for: ${names}.` },
      settledBy: { pl: 'Według tych nazw nic nie jest wyceniane.', en: 'Nothing is priced by these names.' },
    };
  }
}
