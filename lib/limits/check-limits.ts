import type { Context } from '@/lib/audit/context';
import { monthOf } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import { inBatches } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import type { Arrival } from './breach';
import { loadLimits } from './contract-limits';
import { findCreditBreaches, findPremiumBreaches } from './find-breaches';
import { findBursts } from './find-bursts';
import { limitSettings } from './limit-settings';
import { raiseAlerts } from './raise-alerts';

/** The caller holds the rating lock, which is what keeps an occasion to one alert. */
export async function checkLimits(tx: Transaction, context: Context, arrivals: Arrival[]): Promise<void> {
  if (arrivals.length === 0) return;
  const { clock } = context;
  const settings = await limitSettings.get(tx);
  const limitsOf = await loadLimits(tx, [...new Set(arrivals.map(({ contractId }) => contractId))]);
  const breaches = [
    ...(await findCreditBreaches(tx, clock.today(), arrivals, limitsOf)),
    ...(await findPremiumBreaches(tx, arrivals, limitsOf)),
    ...(await findBursts(tx, clock, arrivals, limitsOf, settings)),
  ];
  await raiseAlerts(tx, context, breaches, settings);
}

const CONTRACTS_AT_ONCE = 5_000;

/** Calls dated in a later month set nothing off. */
export async function checkLimitsOfImport(tx: Transaction, context: Context, arrivals: Arrival[]): Promise<void> {
  const thisMonth = monthOf(context.clock.today());
  const due = arrivals.filter(({ month }) => month <= thisMonth).sort((a, b) => a.contractId - b.contractId);
  const byContract = [...groupBy(due, ({ contractId }) => contractId).values()];
  for (const batch of inBatches(byContract, CONTRACTS_AT_ONCE)) await checkLimits(tx, context, batch.flat());
}
