import type { IsoDate } from '@/lib/calendar/dates';
import { storable } from '@/lib/files/excerpt';
import type { Money } from '@/lib/money/money';
import type { Problem } from '@/lib/text/refusal';

export type StatementFormat = 'mt940' | 'camt' | 'csv';

export const HOME_CURRENCY = 'PLN';

/** What a statement says about a transfer, besides its amount and date. */
export interface Particulars {
  title: string;
  payerName: string;
  payerAccount: string | null;
  creditedAccount: string | null;
  bankReference: string | null;
  details: string;
}

export interface BankEntry extends Particulars {
  line: number;
  /** A `reversal` takes a credit back. A `debit` is money sent out, or the return of such money. */
  kind: 'credit' | 'reversal' | 'debit' | 'pending';
  /** Positive when it raises the account's balance. */
  amount: Money;
  currency: string;
  paidOn: IsoDate;
}

export interface RejectedRow extends Problem {
  line: number;
  /** A table's row and header as written, so that it can be mended and sent again. */
  written?: { raw: string; header: string };
}

export interface DatedBalance {
  /** As written: banks close on days such as 31 November. */
  date: string;
  amount: Money;
}

export interface Statement {
  line: number;
  account: string | null;
  currency: string;
  /** A further page of the statement before it. */
  isNextPage: boolean;
  opening: DatedBalance | null;
  closing: DatedBalance | null;
  entries: BankEntry[];
  rejected: RejectedRow[];
}

const LONGEST_TEXT = 2000;

/** One line that can be stored and printed. A blemish in a title is no reason to turn money away. */
export function tidy(text: string): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ').replace(/\p{Cf}/gu, '');
  return storable(line.trim().slice(0, LONGEST_TEXT)).normalize();
}

/** A Polish account as its 26 digits; any other without spaces. */
export function tidyAccount(text: string): string | null {
  const account = text.toUpperCase().replace(/[^A-Z\d]/g, '');
  if (!/[1-9]/.test(account)) return null;
  return /^PL\d{26}$/.test(account) ? account.slice(2) : account.slice(0, 64);
}

/** A placeholder or a row's ordinal tells no transfer from another. */
export function tidyReference(text: string): string | null {
  const reference = tidy(text).replace(/^'|'$/g, '');
  return /^(NONREF|NOTPROVIDED|0*\d{0,4}|-+)$/i.test(reference) ? null : reference;
}
