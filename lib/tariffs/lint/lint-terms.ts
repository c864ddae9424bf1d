import { money } from '@/lib/money/money';
import { bestPrices, isSoldWith, type Variant, variantsOf } from '../fee-price';
import type { FeePrice, Term } from '../schema/fields';
import type { Tariff } from '../schema/tariff';
import { type FeeEntry, feePriceEntry, feesOf, termName } from './entries';
import { type Inconsistency, shown } from './inconsistency';

const monthsOf = (term: Term) => (term === 'indefinite' ? 0 : term);

/** As printed, and as billed where the tariff corrects it. */
function figuresIfDearer(price: FeePrice, other: FeePrice): [string, string] | undefined {
  const readings: [string, string][] = [
    [price.net, other.net],
    [price.printedNet ?? price.net, other.printedNet ?? other.net],
  ];
  return readings.find(([one, two]) => money(one).gt(two));
}

function* lintVariant(tariff: Tariff, fee: FeeEntry, variant: Variant, terms: Term[]): Generator<Inconsistency> {
  const [price] = bestPrices(fee.prices, variant);
  if (!price) return;
  const against = (change: Partial<Variant>) => {
    const [other] = bestPrices(fee.prices, { ...variant, ...change });
    const figures = other && figuresIfDearer(price, other);
    return figures && { figures, dearer: shown(figures[0]), cheaper: shown(figures[1]) };
  };

  const shorter = terms.findLast((term) => monthsOf(term) < monthsOf(variant.term));
  const byTerm = shorter && against({ term: shorter, inPackage: variant.inPackage && shorter !== 'indefinite' });
  if (byTerm) {
    const { figures, dearer, cheaper } = byTerm;
    const text = {
      pl: `Dłuższa umowa jest droższa: ${dearer.pl} netto (${termName(variant.term).pl}) wobec ${cheaper.pl} (${termName(shorter).pl}).`,
      en: `The longer term costs more: ${dearer.en} net (${termName(variant.term).en}) against ${cheaper.en} (${termName(shorter).en}).`,
    };
    yield { rule: 'term-dearer', ...feePriceEntry(tariff, fee, price), figures, text };
  }

  const byPackage = variant.inPackage && against({ inPackage: false });
  if (byPackage) {
    const { figures, dearer, cheaper } = byPackage;
    const text = {
      pl: `W pakiecie jest drożej niż poza nim: ${dearer.pl} netto wobec ${cheaper.pl}.`,
      en: `It costs more in the package than outside it: ${dearer.en} net against ${cheaper.en}.`,
    };
    yield { rule: 'package-dearer', ...feePriceEntry(tariff, fee, price), figures, text };
  }
}

/** A subscriber who binds for longer, or takes the package, should never pay more for it. */
export function* lintTerms(tariff: Tariff): Generator<Inconsistency> {
  const variants = variantsOf(tariff);
  const terms = [...new Set(variants.map(({ term }) => term))].sort((a, b) => monthsOf(a) - monthsOf(b));
  for (const fee of feesOf(tariff)) {
    for (const variant of variants) {
      if (isSoldWith(fee, variant.access)) yield* lintVariant(tariff, fee, variant, terms);
    }
  }
}
