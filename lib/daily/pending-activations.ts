import { activationsDue, subscribersToActivate } from '@/lib/billing/invoice-activations';
import { loadAccounts } from '@/lib/billing/load-accounts';
import { addDays, earlier, type IsoDate } from '@/lib/calendar/dates';
import type { Charge } from '@/lib/charges/charge';
import type { Account } from '@/lib/charges/unbilled';
import { agreementOn } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { type Money, sum } from '@/lib/money/money';
import { isRefusal } from '@/lib/text/refusal';
import { findDailyState } from './request-daily';

export interface PendingActivation {
  subscriber: { id: number; name: string };
  contract: string;
  net: Money;
  /** The last day that the price list allows for the invoice. */
  deadline: IsoDate;
}

/** A contract that cannot be priced is reported by the daily steps, and by the run. */
function dueIfPriced(account: Account, today: IsoDate): Charge[] {
  try {
    return activationsDue(account, today);
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** What the daily steps would invoice now, most urgent first. */
export async function listPendingActivations(db: Db, today: IsoDate): Promise<PendingActivation[]> {
  const ids = await subscribersToActivate(db, today);
  const subscribers = await db.subscriber.findMany({ where: { id: { in: ids } }, select: { id: true, name: true } });
  const byId = new Map(subscribers.map((subscriber) => [subscriber.id, subscriber]));
  const accounts = await loadAccounts(db, { subscriberId: { in: ids }, start: { lte: toDbDate(today) } });
  return accounts
    .flatMap((account) => {
      const { history } = account;
      const [due, subscriber] = [dueIfPriced(account, today), byId.get(history.subscriberId)];
      if (due.length === 0 || !subscriber) return [];
      const days = agreementOn(history, today).tariff.rules.fees.activationWithinDays ?? 0;
      const deadline = addDays(due.map(({ from }) => from).reduce(earlier), days);
      return [{ subscriber, contract: history.ref, net: sum(due.map(({ net }) => net)), deadline }];
    })
    .sort((a, b) => a.deadline.localeCompare(b.deadline));
}

/** By the last daily steps. Any other pending one is invoiced by tomorrow's, and needs nobody. */
export async function countFailedActivations(db: Db): Promise<number> {
  const { last } = await findDailyState(db);
  return last?.steps.find(({ id }) => id === 'activation-invoices')?.failures.length ?? 0;
}
