import type { Month } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { allowancesInMonth } from '@/lib/contract-history/holdings';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import { emptyUsage, type UsageSummary, type UsageTotal } from '@/lib/rating/usage-summary';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Text } from '@/lib/text/text';
import { loadUsage } from './load-usage';

export interface SubscriberUsage {
  /** `size` (null when unlimited) and `used` are seconds, or message parts. */
  bundles: { contract: string; name: Text; service: Service; size: number | null; used: number }[];
  totals: (UsageTotal & { contract: string })[];
  unrated: number;
}

/** Of all a subscriber's contracts, as far as calls have been imported. */
export async function findMonthUsage(db: Db, subscriberId: number, month: Month): Promise<SubscriberUsage> {
  const stored = await loadUsage(db, { month, contract: { subscriberId } });
  const contracts = (await loadHistories(db, { subscriberId })).map((history) => ({
    history,
    usage: stored.filter(({ contractId }) => contractId === history.id),
  }));
  return usageInMonth(contracts, month);
}

export function usageInMonth(
  contracts: { history: ContractHistory; usage: { month: Month; summary: UsageSummary }[] }[],
  month: Month,
): SubscriberUsage {
  const usage: SubscriberUsage = { bundles: [], totals: [], unrated: 0 };
  for (const { history, usage: months } of contracts) {
    const contract = history.ref;
    const row = months.find((each) => each.month === month);
    const { used, totals, unrated } = row?.summary ?? emptyUsage();
    for (const { key, name, bundle, size } of allowancesInMonth(history, month)) {
      const limit = Number.isFinite(size) ? size : null;
      usage.bundles.push({ contract, name, service: bundle.service, size: limit, used: used[key] ?? 0 });
    }
    usage.totals.push(...totals.map((total) => ({ ...total, contract })));
    usage.unrated += unrated;
  }
  return usage;
}
