import type { Month } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { allowancesInMonth } from '@/lib/contract-history/holdings';
import type { UsageStatement } from '@/lib/documents/document';
import { groszeToAmount } from '@/lib/money/money';
import type { UsageSummary } from '@/lib/rating/usage-summary';
import { CATEGORIES } from '@/lib/tariffs/schema/rates';
import type { Locale } from '@/lib/text/text';

export function usageStatement(
  history: ContractHistory,
  month: Month,
  summary: UsageSummary,
  locale: Locale = 'pl',
): UsageStatement {
  return {
    contract: history.ref,
    month,
    rows: summary.totals
      .toSorted((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category))
      .map(({ grosze, ...total }) => ({ ...total, amount: groszeToAmount(grosze) })),
    bundles: allowancesInMonth(history, month).map(({ key, name, bundle, size }) => ({
      name: name[locale],
      service: bundle.service,
      size: size === Infinity ? null : size,
      used: summary.used[key] ?? 0,
    })),
    premiumNumbers: summary.premiumNumbers,
    unrated: summary.unrated,
  };
}
