import { money } from '@/lib/money/money';
import { VAT_PERCENTS, vatPercentOn } from '@/lib/money/vat';
import type { Tariff } from '../schema/tariff';
import { type PrintedPrice, printedPricesOf } from './entries';
import { type Inconsistency, shown } from './inconsistency';

type Pair = PrintedPrice & { gross: string };

const placesOf = (amount: string) => Math.max(2, amount.split('.')[1]?.length ?? 0);

/** Each side as it follows from the other, to as many places as the list prints. */
function implied({ net, gross }: Pair, percent: number) {
  return {
    gross: money(net)
      .times(100 + percent)
      .div(100)
      .toDecimalPlaces(placesOf(gross)),
    net: money(gross)
      .times(100)
      .div(100 + percent)
      .toDecimalPlaces(placesOf(net)),
  };
}

/** A list may have been worked out from either side. */
function agrees(pair: Pair, percent: number): boolean {
  const { net, gross } = implied(pair, percent);
  return gross.eq(pair.gross) || net.eq(pair.net);
}

function pairsOf(tariff: Tariff): Pair[] {
  return [...printedPricesOf(tariff)].flatMap(({ gross, ...price }) =>
    gross === undefined ? [] : [price.printedNet ?? [], price.net].flat().map((net) => ({ ...price, net, gross })),
  );
}

/** The rate of the list's date, unless most of its prices fit only another. */
export function printedVatPercent(tariff: Tariff): number {
  const pairs = pairsOf(tariff);
  const due = vatPercentOn(tariff.validFrom);
  const misfits = pairs.filter((pair) => !agrees(pair, due));
  const fitsBetter = (percent: number) => pairs.filter((pair) => !agrees(pair, percent)).length < misfits.length / 2;
  return (misfits.length > 1 && VAT_PERCENTS.find(fitsBetter)) || due;
}

function mismatch(pair: Pair, percent: number): Inconsistency {
  const { at, subject, path, row } = pair;
  const should = implied(pair, percent);
  const [net, gross, fromNet, fromGross] = [shown(pair.net), shown(pair.gross), shown(should.gross), shown(should.net)];
  const other = VAT_PERCENTS.find((each) => agrees(pair, each));
  const hint = other
    ? { pl: ` Kwoty pasują do stawki ${other}%.`, en: ` The two fit a rate of ${other}%.` }
    : { pl: '', en: '' };
  const text = {
    pl: `${net.pl} netto nie zgadza się z ${gross.pl} brutto: przy VAT ${percent}% z netto wynika ${fromNet.pl} brutto, a z brutto ${fromGross.pl} netto.${hint.pl}`,
    en: `${net.en} net disagrees with ${gross.en} gross: at ${percent}% VAT the net gives ${fromNet.en} gross, and the gross gives ${fromGross.en} net.${hint.en}`,
  };
  return { rule: 'gross-mismatch', at, subject, path, row, figures: [pair.net, pair.gross], text };
}

export function* lintGross(tariff: Tariff): Generator<Inconsistency> {
  const [due, percent] = [vatPercentOn(tariff.validFrom), printedVatPercent(tariff)];
  if (percent !== due) {
    const text = {
      pl: `Ceny brutto policzono z VAT ${percent}%, a w dniu wejścia cennika w życie obowiązuje ${due}%.`,
      en: `The gross prices are at ${percent}% VAT, but ${due}% applies on the day that the list takes effect.`,
    };
    const entry = { at: 'validFrom', subject: { pl: 'Stawka VAT', en: 'VAT rate' }, path: ['validFrom'], row: null };
    yield { rule: 'gross-mismatch', ...entry, figures: [String(percent), String(due)], text };
  }
  for (const pair of pairsOf(tariff)) {
    if (!agrees(pair, percent) && !agrees(pair, due)) yield mismatch(pair, percent);
  }
}
