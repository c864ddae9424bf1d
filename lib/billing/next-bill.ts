import { type IsoDate, type Month, monthOf, shiftMonth } from '@/lib/calendar/dates';
import type { Charge } from '@/lib/charges/charge';
import { type Account, type Overcharge, unbilled } from '@/lib/charges/unbilled';
import type { Db } from '@/lib/db/client';
import { type Money, sum } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { loadAccounts } from './load-accounts';

interface OfContract {
  contractId: number;
  contract: string;
}

export interface NextBill {
  /** The run that it would come from. */
  month: Month;
  due: (Charge & OfContract)[];
  /** What corrections would return. */
  overcharged: (Overcharge & OfContract)[];
  /** Due less overcharged. */
  net: Money;
  gross: Money;
}

/** What next month's run would bill a subscriber, or a later month's, as things stand. */
export async function nextBill(db: Db, today: IsoDate, subscriberId: number, month?: Month): Promise<NextBill> {
  return nextBillOf(await loadAccounts(db, { subscriberId }), today, month);
}

export function nextBillOf(accounts: Account[], today: IsoDate, month = shiftMonth(monthOf(today), 1)): NextBill {
  const due: NextBill['due'] = [];
  const overcharged: NextBill['overcharged'] = [];
  for (const account of accounts) {
    const owner = { contractId: account.history.id, contract: account.history.ref };
    const difference = unbilled(account, month);
    due.push(...difference.due.map((charge) => ({ ...charge, ...owner })));
    overcharged.push(...difference.overcharged.map((overcharge) => ({ ...overcharge, ...owner })));
  }
  const net = sum(due.map((charge) => charge.net)).minus(sum(overcharged.map((overcharge) => overcharge.net)));
  return { month, due, overcharged, net, gross: withVat(net, 'net', vatPercentOn(today)).gross };
}
