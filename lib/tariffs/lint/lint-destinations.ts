import { groupBy } from '@/lib/collections/group-by';
import { inBoth, type Text } from '@/lib/text/text';
import { costTheSame, destinationsOf } from '../checks/check-rates';
import type { Rate } from '../schema/rates';
import type { Tariff } from '../schema/tariff';
import { rateEntry } from './entries';
import { type Inconsistency, listed } from './inconsistency';

const KIND_NAMES: Record<string, Text> = {
  fixed: { pl: 'numery stacjonarne', en: 'fixed numbers' },
  mobile: { pl: 'numery komórkowe', en: 'mobile numbers' },
  voip: { pl: 'numery VoIP', en: 'VoIP numbers' },
  short: { pl: 'numery skrócone', en: 'short numbers' },
};

const named = (destinations: string[]) => listed(destinations.map((each) => KIND_NAMES[each] ?? inBoth(() => each)));
const keyOf = (rate: Rate, destination: string) => `${rate.service} ${destination}`;
/** As a settlement names it, in plain ASCII. */
const asFigure = (destination: string) => destination.replace('…', '');

function twice(tariff: Tariff, rate: Rate, other: Rate, destinations: string[]): Inconsistency | undefined {
  const winner = rate.overrides.includes(other.id) ? rate : other.overrides.includes(rate.id) ? other : null;
  const isSame = costTheSame(tariff, rate, other);
  // Two prices with no winner are an error, which the tariff's own check reports.
  if (!isSame && !winner) return undefined;
  const entry = rateEntry(rate, tariff.rates.indexOf(rate));
  const what = named(destinations);
  const where =
    rate === other
      ? { pl: 'dwa razy w tej samej pozycji', en: 'twice in this rate' }
      : { pl: `także w pozycji „${other.name.pl}” (${other.row})`, en: `also in "${other.name.en}" (${other.row})` };
  const price = isSame
    ? { pl: 'w tej samej cenie', en: 'at the same price' }
    : { pl: 'w innej cenie', en: 'at another price' };
  return {
    rule: 'priced-twice',
    ...entry,
    at: `${entry.at}/${other.id}`,
    figures: destinations.map(asFigure),
    text: { pl: `${what.pl}: wyceniono ${where.pl}, ${price.pl}.`, en: `${what.en}: priced ${where.en}, ${price.en}.` },
    settledBy: winner ? { pl: `Obowiązuje „${winner.name.pl}”.`, en: `"${winner.name.en}" applies.` } : undefined,
  };
}

/** A label that was copied from another row names numbers that have a price elsewhere. */
function mislabelled(tariff: Tariff, rate: Rate, pricedBy: Map<string, Rate>): Inconsistency | undefined {
  const label = rate.printedFor ? destinationsOf({ ...rate, ...rate.printedFor }) : [];
  const rowOf = (destination: string) => pricedBy.get(keyOf(rate, destination))?.row ?? rate.row;
  const clashes = label.filter((destination) => rowOf(destination) !== rate.row);
  if (clashes.length === 0) return undefined;
  const [what, rows] = [named(clashes), [...new Set(clashes.map(rowOf))].join(', ')];
  const text = {
    pl: `Opis pozycji wymienia numery, które mają cenę gdzie indziej (${rows}): ${what.pl}.`,
    en: `The row's label names numbers that are priced elsewhere (${rows}): ${what.en}.`,
  };
  return { rule: 'priced-twice', ...rateEntry(rate, tariff.rates.indexOf(rate)), figures: clashes.map(asFigure), text };
}

export function* lintDestinations(tariff: Tariff): Generator<Inconsistency> {
  const pricedBy = new Map<string, Rate>();
  for (const rate of tariff.rates) {
    const repeats = destinationsOf(rate).flatMap((destination) => {
      const other = pricedBy.get(keyOf(rate, destination));
      pricedBy.set(keyOf(rate, destination), rate);
      return other ? { other, destination } : [];
    });
    for (const [other, shared] of groupBy(repeats, (repeat) => repeat.other)) {
      const found = twice(
        tariff,
        rate,
        other,
        shared.map(({ destination }) => destination),
      );
      if (found) yield found;
    }
  }
  yield* tariff.rates.flatMap((rate) => mislabelled(tariff, rate, pricedBy) ?? []);
}
