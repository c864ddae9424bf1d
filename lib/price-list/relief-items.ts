import { reliefOn } from '@/lib/charges/relief';
import type { ContractHistory } from '@/lib/contract-history/history';
import { type Basis, sum, toAmount } from '@/lib/money/money';
import { withOtherSide } from '@/lib/money/other-side';
import { type Variant, variantsOf } from '@/lib/tariffs/fee-price';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { isRefusal } from '@/lib/text/refusal';
import { joined, type Text } from '@/lib/text/text';
import type { Item, ListedPrice } from './item';
import { conditionsText } from './offer-items';

const RELIEF = { pl: 'Ulga', en: 'Relief' };
const WHOLE_TERM = { pl: 'za cały okres', en: 'for the whole term' };
const LEAVING = { pl: 'Opłata wyrównawcza', en: 'Leaving early' };
const MONTH_LEFT = { pl: 'za pełny miesiąc do końca okresu', en: 'for each whole month left' };

function listed(when: Text, amount: string, basis: Basis, vatPercent: number, per: Text): ListedPrice {
  return { when, basis, per, amounts: withOtherSide(amount, basis, vatPercent) };
}

/** A contract with the plan and nothing else. */
function bareContract(tariff: Tariff, planId: string, termMonths: number, variant: Variant): ContractHistory {
  const { access, group, inPackage } = variant;
  const start = tariff.validFrom;
  return {
    ...{ id: 0, ref: '', subscriberId: 0, subscriberKind: 'business', revision: 0, start, end: null },
    ...{ billedUntil: null, addons: [], numbers: [], senderIds: [], restrictions: [], promotions: [], purchases: [] },
    agreements: [{ id: 0, signed: start, from: start, tariffVersionId: 0, tariff, planId, termMonths, access, group }],
    guarantees: inPackage ? [{ id: 0, from: start, until: null }] : [],
  };
}

function workedReliefs(tariff: Tariff, planId: string, vatPercent: number): ListedPrice[] {
  try {
    return variantsOf(tariff).flatMap((variant) => {
      const { term, access, group, inPackage } = variant;
      if (term === 'indefinite') return [];
      const parts = reliefOn(bareContract(tariff, planId, term, variant), tariff.validFrom);
      const conditions = { term, access: access ?? undefined, group: group ?? undefined };
      const when = conditionsText(tariff, { ...conditions, inPackage: tariff.package && inPackage });
      const relief = toAmount(sum(parts.map(({ amount }) => amount)));
      return parts.length > 0 ? listed(joined([RELIEF, when], ': '), relief, 'net', vatPercent, WHOLE_TERM) : [];
    });
  } catch (error) {
    // A draft may still lack a price.
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** What each fixed term saves on a plan: as the list states it, or else as a contract would work it out. */
export function reliefItems(tariff: Tariff, vatPercent: number): Item[] {
  const rule = tariff.rules.termination;
  return tariff.plans.flatMap(({ id, name }) => {
    const stated = (table: 'reliefs' | 'amounts', what: Text, per: Text) =>
      rule.kind !== 'per-month-left'
        ? []
        : rule[table]
            .filter(({ plan }) => plan === id)
            .map((row) =>
              listed(joined([what, conditionsText(tariff, row)], ': '), row.amount, rule.basis, vatPercent, per),
            );
    const reliefs = stated('reliefs', RELIEF, WHOLE_TERM);
    const prices = [
      ...(reliefs.length > 0 ? reliefs : workedReliefs(tariff, id, vatPercent)),
      ...stated('amounts', LEAVING, MONTH_LEFT),
    ];
    return prices.length > 0 ? [{ key: `reliefs/${id}`, name, facts: [], covers: [], prices }] : [];
  });
}
