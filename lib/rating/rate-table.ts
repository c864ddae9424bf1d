import { NUMBER_KINDS } from '@/lib/numbering/normalise';
import { NETWORKS } from '@/lib/numbering/numbering-plan';
import { PrefixTable } from '@/lib/numbering/prefix-table';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { type CompiledRate, compileRate } from './compile-rate';
import { decksOf, type WithDecks } from './deck-table';
import { countriesOf, type Destination } from './destination';

type Index = { get(key: string): CompiledRate | undefined; set(key: string, value: CompiledRate): unknown };

function addTo(index: Index, keys: string[], compiled: CompiledRate): void {
  for (const key of keys) {
    const other = index.get(key);
    if (!other || compiled.rate.overrides.includes(other.rate.id)) index.set(key, compiled);
  }
}

/** The rates of one plan for calls or for messages, indexed by what was dialled. */
export class RateTable {
  /** By the length of the whole number; a pattern such as 116xxx is a prefix of that length. */
  private readonly numbers = new Map<number, PrefixTable<CompiledRate>>();
  private readonly prefixes = new PrefixTable<CompiledRate>();
  private readonly countries = new Map<string, CompiledRate>();
  private readonly mobileCountries = new Map<string, CompiledRate>();
  private readonly byKind: CompiledRate[] = [];
  private readonly chosenByKind = new Map<number, CompiledRate | null>();
  private readonly withDecks: WithDecks | null;

  constructor(
    private readonly tariff: Tariff,
    planId: string,
    service: Service,
  ) {
    this.withDecks = decksOf(tariff, service);
    for (const rate of tariff.rates.filter((each) => each.service === service)) {
      const compiled = compileRate(tariff, planId, rate);
      for (const pattern of rate.numbers) {
        const table = this.numbers.get(pattern.length) ?? new PrefixTable();
        this.numbers.set(pattern.length, table);
        addTo(table, [pattern.replace(/x+$/, '')], compiled);
      }
      addTo(this.prefixes, rate.prefixes, compiled);
      addTo(this.countries, rate.countries, compiled);
      addTo(this.mobileCountries, rate.mobileCountries, compiled);
      if (rate.to.length > 0) this.byKind.push(compiled);
    }
  }

  find(destination: Destination, clir: boolean): CompiledRate | null {
    const own = this.findOwn(destination, clir);
    return this.withDecks ? this.withDecks(own, destination) : own;
  }

  private findOwn(destination: Destination, clir: boolean): CompiledRate | null {
    const { number, kind } = destination;
    return (
      this.numbers.get(number.length)?.match(number) ??
      (kind === 'short' ? undefined : this.prefixes.match(number)) ??
      (kind === 'abroad' ? this.findByCountry(destination) : this.findByKind(destination, clir))
    );
  }

  private findByCountry({ abroad }: Destination): CompiledRate | null {
    // A country's row is for its fixed and mobile lines; its premium ranges have a price only by prefix.
    if (!abroad || abroad.line === 'premium') return null;
    for (const country of countriesOf(this.tariff, abroad)) {
      const found = (abroad.line === 'mobile' && this.mobileCountries.get(country)) || this.countries.get(country);
      if (found) return found;
    }
    return null;
  }

  private findByKind(destination: Destination, clir: boolean): CompiledRate | null {
    const { kind, isLocal, network } = destination;
    const line = NUMBER_KINDS.indexOf(kind) * (NETWORKS.length + 1) + (network ? NETWORKS.indexOf(network) + 1 : 0);
    const key = 4 * line + (isLocal ? 2 : 0) + (clir ? 1 : 0);
    let found = this.chosenByKind.get(key);
    if (found === undefined) this.chosenByKind.set(key, (found = this.chooseByKind(destination, clir)));
    return found;
  }

  private chooseByKind({ kind, isLocal, network }: Destination, clir: boolean): CompiledRate | null {
    const conditions = ({ rate }: CompiledRate) =>
      Number(rate.distance !== undefined) + Number(rate.clir !== undefined);
    const matching = this.byKind.filter(
      ({ rate }) =>
        rate.to.some((each) => each === kind) &&
        (rate.distance === undefined || (rate.distance === 'local') === isLocal) &&
        (rate.clir ?? clir) === clir,
    );
    const candidates = matching
      .filter(({ rate }) => !matching.some((other) => other.rate.overrides.includes(rate.id)))
      .sort((a, b) => conditions(b) - conditions(a));

    const general = candidates.find(({ rate }) => rate.networks.length === 0);
    const named =
      network === null ? undefined : (candidates.find(({ rate }) => rate.networks.includes(network)) ?? general);
    if (named || this.tariff.rules.calls.otherNetworks === 'unrated') return named ?? general ?? null;

    const paid = candidates.filter(
      (each) =>
        each.cheapestTicks < Infinity && (each === general || each.rate.networks.some((name) => name !== 'own')),
    );
    return paid.sort((a, b) => a.cheapestTicks - b.cheapestTicks)[0] ?? general ?? null;
  }
}

const tables = new WeakMap<Tariff, Map<string, Partial<Record<Service, RateTable>>>>();

export function rateTableOf(tariff: Tariff, planId: string, service: Service): RateTable {
  let plans = tables.get(tariff);
  if (!plans) tables.set(tariff, (plans = new Map<string, Partial<Record<Service, RateTable>>>()));
  let services = plans.get(planId);
  if (!services) plans.set(planId, (services = {}));
  return (services[service] ??= new RateTable(tariff, planId, service));
}
