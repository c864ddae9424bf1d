import { type Basis, fromGrosze, type Money, sum } from '@/lib/money/money';
import type { Category, Service } from '@/lib/tariffs/schema/rates';
import type { Used } from './bundles';

export interface UsageTotal {
  category: Category;
  service: Service;
  basis: Basis;
  count: number;
  /** Seconds of talk, or message parts. */
  quantity: number;
  grosze: number;
}

/** One contract's calls of one month, summed. Unanswered calls are left out. */
export interface UsageSummary {
  totals: UsageTotal[];
  used: Used;
  premiumNumbers: string[];
  unrated: number;
  /** Calls made despite a block or a bar. */
  barred: number;
}

export function emptyUsage(): UsageSummary {
  return { totals: [], used: {}, premiumNumbers: [], unrated: 0, barred: 0 };
}

export function addToUsage(summary: UsageSummary, call: Omit<UsageTotal, 'count'>, to: string): void {
  if (call.quantity === 0) return;
  const { category, service, basis } = call;
  let total = summary.totals.find(
    (each) => each.category === category && each.service === service && each.basis === basis,
  );
  if (!total) summary.totals.push((total = { category, service, basis, count: 0, quantity: 0, grosze: 0 }));
  total.count += 1;
  total.quantity += call.quantity;
  total.grosze += call.grosze;
  if (category === 'premium' && !summary.premiumNumbers.includes(to)) summary.premiumNumbers.push(to);
}

/** The sum of the totals that were priced in a basis. */
export function sumInBasis(totals: UsageTotal[], basis: Basis): Money {
  return sum(totals.filter((total) => total.basis === basis).map(({ grosze }) => fromGrosze(grosze)));
}
