import { PrefixTable } from '@/lib/numbering/prefix-table';
import { type DeckRow, matchOf, rateOfRow, rowsOf } from '@/lib/tariffs/deck-rows';
import type { Deck } from '@/lib/tariffs/schema/deck';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { type CompiledRate, compileRate } from './compile-rate';
import { countriesOf, type Destination } from './destination';

interface Entry {
  deck: Deck;
  row: DeckRow;
  compiled?: CompiledRate;
}

/** Rate decks, indexed once for all plans. A row is compiled when a call first reaches it; most never are. */
class DeckIndex {
  /** By the length of the whole number. */
  private readonly numbers = new Map<number, PrefixTable<Entry>>();
  private readonly prefixes = new PrefixTable<Entry>();
  private readonly countries = new Map<string, Entry>();
  private readonly mobileCountries = new Map<string, Entry>();

  /** Where two decks name one destination, the later prices it. */
  constructor(
    private readonly tariff: Tariff,
    decks: Deck[],
  ) {
    for (const deck of decks) {
      for (const row of rowsOf(deck)) {
        const { by, key } = matchOf(row.destination);
        if (by !== 'numbers') this[by].set(key, { deck, row });
        else this.numbersOf(key.length).set(key.replace(/x+$/, ''), { deck, row });
      }
    }
  }

  find({ number, kind, abroad }: Destination): CompiledRate | null {
    let entry = this.numbers.get(number.length)?.match(number);
    if (kind !== 'short') entry ??= this.prefixes.match(number);
    if (abroad && abroad.line !== 'premium') {
      for (const country of countriesOf(this.tariff, abroad)) {
        entry ??= (abroad.line === 'mobile' && this.mobileCountries.get(country)) || this.countries.get(country);
      }
    }
    // A row's price names no plan, so any will do.
    return entry ? (entry.compiled ??= compileRate(this.tariff, '', rateOfRow(entry.deck, entry.row))) : null;
  }

  private numbersOf(length: number): PrefixTable<Entry> {
    const table = this.numbers.get(length) ?? new PrefixTable();
    this.numbers.set(length, table);
    return table;
  }
}

/** Takes the list's own rate for a destination, if it has one, and gives the rate that applies. */
export type WithDecks = (own: CompiledRate | null, destination: Destination) => CompiledRate | null;

function combine(tariff: Tariff, decks: Deck[]): WithDecks {
  const indexOf = (overrides: boolean) =>
    new DeckIndex(
      tariff,
      decks.filter((deck) => deck.overrides === overrides),
    );
  const [ahead, behind] = [indexOf(true), indexOf(false)];
  return (own, destination) =>
    own?.rate.category === 'free' || own?.rate.category === 'own'
      ? own
      : (ahead.find(destination) ?? own ?? behind.find(destination));
}

const combined = new WeakMap<Tariff, Partial<Record<Service, WithDecks>>>();

/** Null when the tariff has no deck for the service. */
export function decksOf(tariff: Tariff, service: Service): WithDecks | null {
  const decks = tariff.decks.filter((deck) => deck.service === service);
  if (decks.length === 0) return null;
  const services = combined.get(tariff) ?? {};
  combined.set(tariff, services);
  return (services[service] ??= combine(tariff, decks));
}
