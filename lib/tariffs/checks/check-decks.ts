import { isCountry } from '@/lib/numbering/abroad';
import type { Text } from '@/lib/text/text';
import { rulesFor } from '../bands';
import { type DeckRow, matchOf, parseDeckRow, rateOfRow } from '../deck-rows';
import type { Deck } from '../schema/deck';
import type { Tariff } from '../schema/tariff';
import { checkAmounts } from './check-rates';
import { type Finding, repeatedIds, withPaths } from './finding';

/** One cause often spoils every row. */
const MOST_FINDINGS = 20;

interface RowFault {
  index: number;
  code: string;
  text: Text;
}

function* checkRows(tariff: Tariff, deck: Deck): Generator<RowFault> {
  const destinations = new Set<string>();
  const costs = new Set<string>();
  const checkCost = (row: DeckRow) => {
    const cost = `${row.price} ${row.charging} ${row.setup}`;
    if (rulesFor(tariff, deck.service).rounding !== 'exact' || costs.has(cost)) return [];
    costs.add(cost);
    return [...checkAmounts(tariff, { ...rateOfRow(deck, row), path: [] })];
  };
  for (const [index, line] of deck.rows.split('\n').entries()) {
    const row = parseDeckRow(line);
    if (!row) {
      const text = {
        en: 'write a destination, price, charging and set-up fee, as +49 0.10 60/1 0',
        pl: 'podaj kierunek, cenę, taktowanie i opłatę za inicjację, np. +49 0.10 60/1 0',
      };
      if (line.trim() !== '') yield { index, code: 'deck-row', text };
      continue;
    }
    const { by, key } = matchOf(row.destination);
    if ((by === 'countries' || by === 'mobileCountries') && !isCountry(key)) {
      yield { index, code: 'deck-row', text: { en: `${key} is no country`, pl: `${key} nie jest kodem kraju` } };
    }
    if (destinations.has(row.destination)) {
      const text = { en: `${row.destination} is priced twice`, pl: `${row.destination} ma dwie ceny` };
      yield { index, code: 'priced-twice', text };
    }
    destinations.add(row.destination);
    for (const { code, text } of checkCost(row)) yield { index, code, text };
  }
}

/** A draft is checked at every change, and its decks seldom change with it. */
const checked = new WeakMap<Deck, { rules: string; faults: RowFault[] }>();

function faultsOf(tariff: Tariff, deck: Deck): RowFault[] {
  const rules = JSON.stringify(rulesFor(tariff, deck.service));
  const known = checked.get(deck);
  if (known?.rules === rules) return known.faults;
  const faults: RowFault[] = [];
  for (const fault of checkRows(tariff, deck)) if (faults.push(fault) === MOST_FINDINGS) break;
  checked.set(deck, { rules, faults });
  return faults;
}

export function* checkDecks(tariff: Tariff): Generator<Finding> {
  yield* repeatedIds(withPaths('decks', tariff.decks));
  for (const [position, deck] of tariff.decks.entries()) {
    for (const { index, code, text } of faultsOf(tariff, deck)) {
      const placed = { en: `row ${index + 1}: ${text.en}`, pl: `pozycja ${index + 1}: ${text.pl}` };
      yield { path: ['decks', position, 'rows'], code, text: placed };
    }
  }
}
