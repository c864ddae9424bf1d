import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { monthlyFeeOn } from '@/lib/charges/positions';
import { netOfUsage } from '@/lib/charges/usage-charges';
import type { ContractHistory } from '@/lib/contract-history/history';
import { ratingTermsOn } from '@/lib/contract-history/holdings';
import { type Money, roundToGrosz } from '@/lib/money/money';
import type { Call } from '@/lib/rating/call';
import { rateInOrder } from '@/lib/rating/rate-calls';
import { addToUsage, emptyUsage } from '@/lib/rating/usage-summary';

export interface Traffic {
  calls: Call[];
  /** How many months the calls span; part months count by their days. */
  months: Money;
}

/** Net, for an average month. */
export interface MonthlyCost {
  fees: Money;
  calls: Money;
  total: Money;
  /** Calls that the list cannot price, which `total` therefore leaves out. */
  unpriced: number;
  /** Keys of the bundles that any call drew on. */
  drawnOn: Set<string>;
}

/** What the traffic would cost on the contract as it stands on a day. */
export function priceOffer(history: ContractHistory, day: IsoDate, { calls, months }: Traffic): MonthlyCost {
  const usage = emptyUsage();
  const drawnOn = new Set<string>();
  for (const [index, rating] of rateInOrder(ratingTermsOn(history, day), calls)) {
    const { service, quantity, to } = calls[index] as Call;
    for (const { allowance } of rating.bundleUses) drawnOn.add(allowance.key);
    if (rating.status === 'unrated') usage.unrated += 1;
    else
      addToUsage(
        usage,
        { category: rating.category, service, basis: rating.basis, quantity, grosze: rating.charge },
        to,
      );
  }
  const fees = monthlyFeeOn(history, day);
  const average = roundToGrosz(netOfUsage(usage.totals, monthOf(day)).div(months));
  return { fees, calls: average, total: fees.plus(average), unpriced: usage.unrated, drawnOn };
}
