import type { IsoDate } from '@/lib/calendar/dates';
import type { Dispute } from '@/lib/complaints/disputes';
import { type Money, sum, ZERO } from '@/lib/money/money';
import type { OpenItem } from '@/lib/payments/open-items';
import type { Step } from './steps';

export interface TakenStep {
  step: Step;
  takenOn: IsoDate;
  /** Where the step was a notice that gave time to pay. */
  notice: {
    deadline: IsoDate;
    /** The day on which staff posted it, if it went by post and they have said so. */
    postedOn: IsoDate | null;
    /** The day on which the mail server took it, if it went by e-mail. */
    emailedOn: IsoDate | null;
    /** The outbox gave it up, or staff withdrew it. */
    isUndelivered: boolean;
  } | null;
}

export interface OpenCase {
  id: number;
  openedOn: IsoDate;
  /** What the demand named. A later debt needs a demand of its own before it can cost anyone their service. */
  documentIds: number[];
  last: TakenStep;
  /** One of its notices still waits in the outbox. */
  hasUnsentNotice: boolean;
}

/** All that dunning knows of a subscriber on a day. */
export interface Account {
  subscriberId: number;
  /** Unpaid documents in order of due date. */
  items: OpenItem[];
  disputes: Dispute[];
  /** The last day of a promise to pay. */
  promisedBy: IsoDate | null;
  openCase: OpenCase | null;
  /** Contracts in service, and with a case open, only those that were when it was opened. */
  contracts: { id: number; ref: string }[];
}

export interface Arrear extends OpenItem {
  /** What is open, less what a complaint disputes. */
  claimed: Money;
}

/** The overdue documents. A complaint that names no invoice protects the oldest debts. */
export function arrearsOf({ items, disputes }: Account, today: IsoDate): Arrear[] {
  const disputedOf = (documentId: number | null) =>
    sum(disputes.filter((dispute) => dispute.documentId === documentId).map(({ amount }) => amount));
  const less = (amount: Money, part: Money) => (amount.gt(part) ? amount.minus(part) : ZERO);
  let unnamed = disputedOf(null);
  return items
    .filter(({ lastDayToPay }) => lastDayToPay < today)
    .map((item) => {
      const left = less(item.open, disputedOf(item.documentId));
      const claimed = less(left, unnamed);
      unnamed = less(unnamed, left);
      return { ...item, claimed };
    });
}

export function totalOf(arrears: Arrear[], side: 'open' | 'claimed'): Money {
  return sum(arrears.map((arrear) => arrear[side]));
}
