import { countDays, type IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import { type Money, money } from '@/lib/money/money';
import { getSeller } from '@/lib/settings/seller';
import { loadAccountsToPay } from '@/lib/settings/virtual-accounts';
import { type Balance, loadBalance } from './balances';
import { isDocument, loadLedger, unallocatedOf } from './ledger';
import { isOverdue, loadOpenItems } from './open-items';
import { STANDING } from './postings';

/** As the allocations stand, so that money whose allocation was undone shows beside the documents it could settle. */
export interface UnsettledAccount {
  documents: { id: number; number: string; dueOn: IsoDate; amount: Money; open: Money; daysOverdue: number }[];
  unallocated: Money;
}

export interface AccountSummary {
  balance: Balance;
  unsettled: UnsettledAccount;
  accountToPay: string | null;
  lastPayment: { on: IsoDate; amount: Money } | null;
}

export async function findLastPayment(db: Db, subscriberId: number): Promise<AccountSummary['lastPayment']> {
  const last = await db.posting.findFirst({
    where: { subscriberId, kind: 'payment', ...STANDING },
    orderBy: [{ postedOn: 'desc' }, { id: 'desc' }],
  });
  return last && { on: fromDbDate(last.postedOn), amount: money(last.amount) };
}

export async function loadAccountSummary(db: Db, today: IsoDate, subscriberId: number): Promise<AccountSummary> {
  const [balance, ledger, openItems, seller, lastPayment] = await Promise.all([
    loadBalance(db, today, subscriberId),
    loadLedger(db, [subscriberId]),
    loadOpenItems(db, [subscriberId]),
    getSeller(db),
    findLastPayment(db, subscriberId),
  ]);
  const overdue = openItems.filter((item) => isOverdue(item, today));
  const days = new Map(overdue.map(({ documentId, lastDayToPay }) => [documentId, countDays(lastDayToPay, today) - 1]));
  const documents = ledger
    .filter(isDocument)
    .filter(({ open }) => open.gt(0))
    .map(({ id, number, dueOn, amount, open }) => ({
      id,
      number,
      dueOn,
      amount,
      open,
      daysOverdue: days.get(id) ?? 0,
    }));
  return {
    balance,
    unsettled: { documents, unallocated: unallocatedOf(ledger) },
    accountToPay: seller && (await loadAccountsToPay(db, seller.account))(subscriberId),
    lastPayment,
  };
}
