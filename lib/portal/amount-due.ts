import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { loadKsefStates } from '@/lib/ksef/ksef-states';
import { type Money, toAmount } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { isOverdue, loadOpenItems, type OpenItem } from '@/lib/payments/open-items';
import { paymentQrText, TITLE_LENGTH } from '@/lib/payments/payment-qr';
import { requireSeller } from '@/lib/settings/seller';
import { loadAccountsToPay } from '@/lib/settings/virtual-accounts';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { findNoticeDeadline } from './notices';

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
  /** The due date of the document that has been late the longest. */
  lateSince: IsoDate | null;
  /** The last day to pay that a notice has set. */
  noticeDeadline: IsoDate | null;
  /** Of the first document that is not late yet. */
  nextDueOn: IsoDate | null;
  transfer: Transfer | null;
}

const numbersOf = (items: OpenItem[]) => items.map(({ number }) => number).join(', ');

/** As many whole numbers as a payment code holds, since one cut short could name someone else's invoice. */
function itemsToName(items: OpenItem[]): OpenItem[] {
  return items.filter((_, index) => index === 0 || numbersOf(items.slice(0, index + 1)).length <= TITLE_LENGTH);
}

/** From 2027 a VAT payer must quote them in the transfer (VAT Act, art. 108g). They are too long for a payment code. */
async function ksefNumbersOf(db: Db, items: OpenItem[]): Promise<string[]> {
  const states = await loadKsefStates(
    db,
    items.map(({ documentId }) => documentId),
  );
  return [...states.values()].flatMap(({ ksefNumber, isTrial }) => (ksefNumber && !isTrial ? [ksefNumber] : []));
}

export async function transferFor(db: Db, subscriberId: number, amount: Money, items: OpenItem[]): Promise<Transfer> {
  const [seller, { ref, kind }] = await Promise.all([requireSeller(db), requireSubscriber(db, subscriberId)]);
  const account = (await loadAccountsToPay(db, seller.account))(subscriberId);
  const named = itemsToName(items);
  const numbers = numbersOf(named) || ref;
  const title = [numbers, ...(kind === 'business' ? await ksefNumbersOf(db, named) : [])].join(', ');
  const qr = paymentQrText({ seller, account, gross: toAmount(amount), number: numbers });
  return { amount, recipient: seller.name, account, title, qr };
}

/** What is really left to pay, after overpayments, part payments and corrections. */
export async function loadAmountDue(db: Db, today: IsoDate, subscriberId: number): Promise<AmountDue> {
  const [{ due, overdue }, items] = await Promise.all([
    loadBalance(db, today, subscriberId),
    loadOpenItems(db, [subscriberId]),
  ]);
  const lateSince = items.find((item) => isOverdue(item, today))?.dueOn ?? null;
  return {
    due,
    overdue,
    lateSince,
    noticeDeadline: lateSince && (await findNoticeDeadline(db, today, subscriberId, lateSince)),
    nextDueOn: items.find((item) => !isOverdue(item, today))?.dueOn ?? null,
    transfer: due.gt(0) ? await transferFor(db, subscriberId, due, items) : null,
  };
}
