import { countDays, type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, changeDays, type ContractHistory, termEndOf, variantOn } from '@/lib/contract-history/history';
import { type Money, money, roundToGrosz, sum, ZERO } from '@/lib/money/money';
import type { Fee } from '@/lib/tariffs/schema/fields';
import { inBoth, type Text } from '@/lib/text/text';
import { priceOf } from './item-price';
import { activationsOf } from './one-off-fees';
import { positionsOn } from './positions';

export interface ReliefPart {
  kind: 'monthly' | 'activation' | 'device';
  name: Text;
  /** Net, for the whole term. */
  amount: Money;
}

/**
 * What the fixed term in force on a day saves against an indefinite contract, on all that the contract holds that day.
 * An item added later counts only for its own part of the term, and a new term starts afresh.
 */
export function reliefOn(history: ContractHistory, date: IsoDate): ReliefPart[] {
  const day = later(date, history.start);
  const agreement = agreementOn(history, day);
  const { termMonths, signed, tariff } = agreement;
  const termEnd = termEndOf(agreement);
  if (termMonths === null || termEnd === null) return [];

  // An annex that keeps the running term keeps its relief too.
  const termStart = (
    history.agreements.find((each) => each.signed === signed && each.termMonths === termMonths) ?? agreement
  ).from;
  const variant = { ...variantOn(history, day), term: termMonths };
  const indefinite = { ...variant, term: 'indefinite' as const, inPackage: false };
  const saving = (name: Text, fee: Fee | null) =>
    fee === null || fee === 'quoted' ? ZERO : priceOf(name, fee, indefinite).minus(priceOf(name, fee, variant));

  const states = changeDays(history)
    .filter((each) => termStart <= each && each <= day)
    .map((from) => ({ from, positions: positionsOn(history, from) }));
  const termDays = countDays(signed, termEnd);

  const monthly = positionsOn(history, day).map(({ name, lane, listFee, quantity }): ReliefPart => {
    // Walking back from the day, each unit counts from when it was last added.
    let held = quantity;
    let since = day;
    let unitDays = 0;
    for (const { from, positions } of states.toReversed()) {
      const before = Math.min(held, positions.find((position) => position.lane === lane)?.quantity ?? 0);
      unitDays += (held - before) * countDays(since, termEnd);
      [held, since] = [before, from];
    }
    const units = money(String(unitDays)).div(termDays).plus(held);
    return { kind: 'monthly', name, amount: roundToGrosz(saving(name, listFee).times(termMonths).times(units)) };
  });

  const activations = [...activationsOf({ ...history, end: null })]
    .filter((activation) => termStart <= activation.date && activation.date <= day && !activation.quote)
    .map(({ name, fee, quantity }) => saving(name, fee).times(quantity));

  const { termination } = tariff.rules;
  const devices = history.purchases
    .filter(
      (purchase) =>
        termination.kind === 'relief' && termination.devices && signed <= purchase.date && purchase.date <= day,
    )
    .flatMap(({ regularPrice, quotedPrice, quantity, detail }): ReliefPart[] => {
      if (!regularPrice || !quotedPrice) return [];
      const name = inBoth((locale) => detail ?? (locale === 'pl' ? 'Urządzenie' : 'Device'));
      return [{ kind: 'device', name, amount: roundToGrosz(regularPrice.minus(quotedPrice).times(quantity)) }];
    });

  const activation: ReliefPart = {
    kind: 'activation',
    name: { en: 'Activation', pl: 'Aktywacja' },
    amount: sum(activations),
  };
  return [...monthly, activation, ...devices].filter(({ amount }) => amount.gt(0));
}
