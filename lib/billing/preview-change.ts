import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { leftCallsAsTheyWere } from '@/lib/calls/rerate-unless-importing';
import { refuseAsBusy } from '@/lib/db/busy';
import { type Db, rehearse, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { type Money, sum } from '@/lib/money/money';
import { type TaxedAmount, vatPercentOn, withVat } from '@/lib/money/vat';
import { type ChargeChange, compareCharges, compareMonthlyFees, type FeeChange } from './compare-accounts';
import { loadAccounts } from './load-accounts';
import { markAccounts } from './mark-accounts';
import { type NextBill, nextBill } from './next-bill';

export interface ChangeCost {
  /** Up to next month; or, for a change that starts later, up to its first month. */
  charges: ChargeChange[];
  /** The sum of their differences, negative when money goes back. */
  difference: TaxedAmount;
  monthlyFees: FeeChange[];
  /** Gross. */
  nextBill: { month: NextBill['month']; before: Money; after: Money };
  /** An import was writing this contract's calls, so those already made are counted at their present price. */
  omitsCalls: boolean;
}

const ATTEMPTS = 3;

async function standing(tx: Transaction, today: IsoDate, subscriberId: number) {
  return { accounts: await loadAccounts(tx, { subscriberId }), bill: await nextBill(tx, today, subscriberId) };
}

function rehearseChange<Result>(
  db: Db,
  context: Context,
  subscriberId: number,
  work: (tx: Transaction) => Promise<Result>,
): Promise<ChangeCost & { result: Result }> {
  const today = context.clock.today();
  return rehearse(db, async (tx) => {
    await lock(tx, 'rating');
    const before = await standing(tx, today, subscriberId);
    const result = await work(tx);
    const after = await standing(tx, today, subscriberId);

    const charges = compareCharges(before.accounts, after.accounts, after.bill.month);
    const net = sum(charges.map((charge) => charge.after.minus(charge.before)));
    return {
      result,
      charges,
      difference: withVat(net, 'net', vatPercentOn(today)),
      monthlyFees: compareMonthlyFees(before.accounts, after.accounts),
      nextBill: { month: after.bill.month, before: before.bill.gross, after: after.bill.gross },
      omitsCalls: leftCallsAsTheyWere(tx),
    };
  });
}

/** Makes a change, sees what it does to what the subscriber owes, and undoes it. `result` is what `work` gave. */
export async function previewChange<Result>(
  db: Db,
  context: Context,
  subscriberId: number,
  work: (tx: Transaction) => Promise<Result>,
): Promise<ChangeCost & { result: Result }> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const mark = await markAccounts(db, [subscriberId]);
    const cost = await rehearseChange(db, context, subscriberId, work);
    // Else calls imported between the two readings would pass for the cost of the change.
    if (mark === (await markAccounts(db, [subscriberId]))) return cost;
  }
  return refuseAsBusy('rating');
}
