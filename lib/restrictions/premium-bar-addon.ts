import type { Context } from '@/lib/audit/context';
import { addDays, type IsoDate } from '@/lib/calendar/dates';
import type { AddonOrder, ContractHistory } from '@/lib/contract-history/history';
import { addonOfOrder, endAddon, withdrawAddon } from '@/lib/contracts/end-addon';
import type { Transaction } from '@/lib/db/client';

/** Orders for an add-on that bars premium-rate numbers, running on a day or still to come. */
export function premiumBarOrders(history: ContractHistory, day: IsoDate): AddonOrder[] {
  return history.addons.filter(
    (order) => (order.until ?? day) >= day && addonOfOrder(history, order).bars === 'premium',
  );
}

/** So that they no longer bar anything today. */
export async function endPremiumBarOrders(tx: Transaction, context: Context, history: ContractHistory): Promise<void> {
  const today = context.clock.today();
  const target = { contractId: history.id };
  for (const { id: orderId, from } of premiumBarOrders(history, today)) {
    if (from >= today) await withdrawAddon(tx, context, target, orderId);
    else await endAddon(tx, context, target, { orderId, on: addDays(today, -1) });
  }
}
