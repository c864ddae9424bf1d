import type { Month } from '@/lib/calendar/dates';
import { allowancesInMonth } from '@/lib/contract-history/holdings';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import { emptyUsage, type UsageTotal } from '@/lib/rating/usage-summary';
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
  const usage: SubscriberUsage = { bundles: [], totals: [], unrated: 0 };
  for (const history of await loadHistories(db, { subscriberId })) {
    const contract = history.ref;
    const row = stored.find(({ contractId }) => contractId === history.id);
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
