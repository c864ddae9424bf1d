import { money } from '@/lib/money/money';
import { chargingOf, MINUTES_IN_DAY, pricesForPlan, rulesFor, SLOTS, slotsOf } from '../bands';
import type { Rate } from '../schema/rates';
import type { Tariff } from '../schema/tariff';
import { type Finding, type Path, repeatedIds, unknownIds, withPaths } from './finding';

type PlacedRate = Rate & { path: Path };

export function* checkAmounts(tariff: Tariff, rate: PlacedRate): Generator<Finding> {
  const { basis, rounding } = rulesFor(tariff, rate.service);
  const charges = rate.prices.map((price, index) => {
    const { per, unit, firstUnit } = chargingOf(tariff, rate, price);
    const lengths = per === 'minute' && rate.service === 'call' ? [unit, firstUnit] : [60];
    return { path: [...rate.path, 'prices', index], amount: price[basis], lengths };
  });
  if (rate.setup) charges.push({ path: [...rate.path, 'setup'], amount: rate.setup[basis], lengths: [60] });

  for (const { path, amount, lengths } of charges) {
    if (amount === undefined) {
      const text = {
        en: 'this tariff prices from gross, so gross is needed',
        pl: 'ten cennik liczy od brutto: podaj gross',
      };
      yield { path, code: 'gross-missing', text };
    } else if (
      rounding === 'exact' &&
      lengths.some((length) => money(amount).times(length).div(60).decimalPlaces() > 2)
    ) {
      const text = {
        en: 'a unit costs a fraction of a grosz, so rounding cannot be exact',
        pl: 'jednostka kosztuje ułamek grosza, więc zaokrąglenie nie może być exact',
      };
      yield { path, code: 'not-exact', text };
    }
  }
}

function* checkBandCover(tariff: Tariff, rate: PlacedRate): Generator<Finding> {
  const path = [...rate.path, 'prices'];
  for (const plan of tariff.plans) {
    const prices = pricesForPlan(rate, plan.id);
    if (prices.length === 1 && prices[0]?.bands.length === 0) continue;
    const hits = new Array<number>(SLOTS).fill(prices.filter((price) => price.bands.length === 0).length);
    for (const bandId of prices.flatMap((price) => price.bands)) {
      const band = tariff.bands.find(({ id }) => id === bandId);
      for (const slot of band ? slotsOf(band) : []) hits[slot] = (hits[slot] ?? 0) + 1;
    }
    const slot = hits.findIndex((count) => count !== 1);
    if (slot < 0) continue;
    const time = new Date((slot % MINUTES_IN_DAY) * 60_000).toISOString().slice(11, 16);
    const working = slot < MINUTES_IN_DAY;
    const en = `at ${time} on ${working ? 'working' : 'free'} days (plan ${plan.id})`;
    const pl = `o ${time} w dni ${working ? 'robocze' : 'wolne'} (plan ${plan.id})`;
    yield hits[slot] === 0
      ? { path, code: 'band-gap', text: { en: `no price ${en}`, pl: `brak ceny ${pl}` } }
      : { path, code: 'band-overlap', text: { en: `two prices ${en}`, pl: `dwie ceny ${pl}` } };
    return;
  }
}

export function destinationsOf(rate: Rate): string[] {
  const networks = rate.networks.length > 0 ? rate.networks : [undefined];
  const condition = [rate.distance, rate.clir !== undefined && `clir: ${rate.clir}`];
  return [
    ...rate.numbers,
    ...rate.prefixes.map((prefix) => `${prefix}…`),
    ...rate.countries,
    ...rate.mobileCountries.map((country) => `${country} mobile`),
    ...rate.to.flatMap((kind) => networks.map((network) => [kind, network, ...condition].filter(Boolean).join(' '))),
  ];
}

export function costTheSame(tariff: Tariff, one: Rate, other: Rate): boolean {
  const cost = (rate: Rate) =>
    JSON.stringify([
      rate.setup?.net,
      rate.prices.map((price) => [price.plans, price.bands, price.net, price.gross, chargingOf(tariff, rate, price)]),
    ]);
  return cost(one) === cost(other);
}

function* checkPricedOnce(tariff: Tariff, rates: PlacedRate[]): Generator<Finding> {
  const pricedBy = new Map<string, Rate>();
  for (const rate of rates) {
    for (const destination of destinationsOf(rate)) {
      const other = pricedBy.get(`${rate.service} ${destination}`);
      pricedBy.set(`${rate.service} ${destination}`, rate);
      if (!other || rate.overrides.includes(other.id) || other.overrides.includes(rate.id)) continue;
      if (costTheSame(tariff, rate, other)) continue;
      const text = {
        en: `${destination} has another price in "${other.id}"; remove one, or name the loser under overrides`,
        pl: `${destination} ma inną cenę w „${other.id}”; usuń jedną albo wskaż ustępującą w overrides`,
      };
      yield { path: rate.path, code: 'priced-twice', text };
    }
  }
}

/** A call that matches a rate must find exactly one price, at any time and on any plan. */
export function* checkRates(tariff: Tariff): Generator<Finding> {
  const rates = withPaths('rates', tariff.rates);
  yield* repeatedIds(withPaths('bands', tariff.bands));
  yield* repeatedIds(rates);
  for (const rate of rates) {
    yield* unknownIds([...rate.path, 'overrides'], rate.overrides, rates);
    for (const [index, price] of rate.prices.entries()) {
      yield* unknownIds([...rate.path, 'prices', index, 'plans'], price.plans, tariff.plans);
      yield* unknownIds([...rate.path, 'prices', index, 'bands'], price.bands, tariff.bands);
    }
    if (rate.to.length === 0 && (rate.networks.length > 0 || rate.distance || rate.clir !== undefined)) {
      const text = { en: 'networks, distance and clir need "to"', pl: 'networks, distance i clir wymagają pola „to”' };
      yield { path: rate.path, code: 'condition-unused', text };
    }
    yield* checkAmounts(tariff, rate);
    yield* checkBandCover(tariff, rate);
  }
  yield* checkPricedOnce(tariff, rates);
}
