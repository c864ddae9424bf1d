import { firstDayOf, firstOfMonthOnOrAfter, type IsoDate, later, type Month, monthOf } from '@/lib/calendar/dates';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { type Allowance, allowancesOf } from '@/lib/rating/bundles';
import type { RatingTerms } from '@/lib/rating/rating';
import { isSoldWith } from '@/lib/tariffs/fee-price';
import { addonOf, planOf } from '@/lib/tariffs/find-in-tariff';
import type { Addon, NumberFee } from '@/lib/tariffs/schema/offer';
import { type Agreement, agreementOn, changeDays, type ContractHistory, heldOn, isInService } from './history';

/** Quantities by add-on id, on top of what the plan includes. */
export function addonsOn(history: ContractHistory, date: IsoDate): Map<string, number> {
  const quantities = new Map<string, number>();
  for (const { addonId, quantity } of heldOn(history.addons, date)) {
    quantities.set(addonId, (quantities.get(addonId) ?? 0) + quantity);
  }
  return quantities;
}

/** All that the contract has of an add-on: in its plan, bought, and brought by other add-ons. */
export function countOn(history: ContractHistory, addonId: string, date: IsoDate): number {
  const { tariff, planId } = agreementOn(history, date);
  let count = planOf(tariff, planId).includes[addonId] ?? 0;
  for (const [id, quantity] of addonsOn(history, date)) {
    count += quantity * (id === addonId ? 1 : (addonOf(tariff, id).provides[addonId] ?? 0));
  }
  return count;
}

export function firstDayOfAddon(addon: Addon, orderedFor: IsoDate): IsoDate {
  return addon.wholeMonths ? firstOfMonthOnOrAfter(orderedFor) : orderedFor;
}

/** None when the list does not charge for such a number. */
export function numberFeeOf({ tariff, access }: Agreement, numberClass: NumberClass): NumberFee | undefined {
  return tariff.numberFees.find((fee) => fee.classes.includes(numberClass) && isSoldWith(fee, access));
}

export function ratingTermsOn(history: ContractHistory, date: IsoDate): RatingTerms {
  const { tariff, planId } = agreementOn(history, date);
  return { tariff, planId, allowances: allowancesOf(tariff, planOf(tariff, planId), addonsOn(history, date)) };
}

/** Each bundle that the contract had on any day of the month, at its largest. */
export function allowancesInMonth(history: ContractHistory, month: Month): Allowance[] {
  const days = [later(firstDayOf(month), history.start), ...changeDays(history)];
  const largest = new Map<string, Allowance>();
  for (const day of days.filter((each) => monthOf(each) === month && isInService(history, each))) {
    for (const allowance of ratingTermsOn(history, day).allowances) {
      if (allowance.size > (largest.get(allowance.key)?.size ?? 0)) largest.set(allowance.key, allowance);
    }
  }
  return [...largest.values()];
}
