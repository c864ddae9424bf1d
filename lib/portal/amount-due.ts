import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { type Money, toAmount } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { isOverdue, loadOpenItems, type OpenItem } from '@/lib/payments/open-items';
import { paymentQrText, TITLE_LENGTH } from '@/lib/payments/payment-qr';
import { requireSeller } from '@/lib/settings/seller';
import { loadAccountsToPay } from '@/lib/settings/virtual-accounts';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';

/** All that a bank's form asks for. */
export interface Transfer {
  amount: Money;
  recipient: string;
  account: string;
  title: string;
  qr: string | null;
}

export interface AmountDue {
  /** Negative when overpaid. */
  due: Money;
  overdue: Money;
  /** Of the first document that is not late yet. */
  nextDueOn: IsoDate | null;
  transfer: Transfer | null;
}

/** As many whole numbers as a payment code holds, since one cut short could name someone else's invoice. */
function titleOf([first = '', ...rest]: string[]): string {
  let title = first;
  for (const number of rest) {
    if (`${title}, ${number}`.length > TITLE_LENGTH) break;
    title += `, ${number}`;
  }
  return title;
}

export async function transferFor(db: Db, subscriberId: number, amount: Money, items: OpenItem[]): Promise<Transfer> {
  const seller = await requireSeller(db);
  const account = (await loadAccountsToPay(db, seller.account))(subscriberId);
  const title = titleOf(items.map(({ number }) => number)) || (await requireSubscriber(db, subscriberId)).ref;
  const qr = paymentQrText({ seller, account, gross: toAmount(amount), number: title });
  return { amount, recipient: seller.name, account, title, qr };
}

/** What is really left to pay, after overpayments, part payments and corrections. */
export async function loadAmountDue(db: Db, today: IsoDate, subscriberId: number): Promise<AmountDue> {
  const [{ due, overdue }, items] = await Promise.all([
    loadBalance(db, today, subscriberId),
    loadOpenItems(db, [subscriberId]),
  ]);
  return {
    due,
    overdue,
    nextDueOn: items.find((item) => !isOverdue(item, today))?.dueOn ?? null,
    transfer: due.gt(0) ? await transferFor(db, subscriberId, due, items) : null,
  };
}
