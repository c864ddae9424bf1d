import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { Basis } from '@/lib/money/money';
import type { Category, Service } from '@/lib/tariffs/schema/rates';

// An issued document as plain data: all that its PDF, its XML and its page show. Amounts are strings such as "12.30".

export const DOCUMENT_KINDS = ['invoice', 'correction', 'debit_note'] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];
export type LineKind = 'subscription' | 'addon' | 'usage' | 'one-off' | 'termination' | 'other';

export interface Party {
  name: string;
  nip: string | null;
  street: string;
  postcode: string;
  city: string;
  email: string | null;
}

export interface Buyer extends Party {
  /** The subscriber's reference. */
  ref: string;
  kind: 'business' | 'consumer';
}

export interface VatRow {
  /** Null on a debit note, which is outside VAT. */
  percent: number | null;
  net: string;
  vat: string;
  gross: string;
}

/** The basic statement that the law attaches to a bill: one contract's whole month of calls, as known at issue. */
export interface UsageStatement {
  contract: string;
  month: Month;
  /** `quantity` is seconds of talk, or message parts. */
  rows: { category: Category; service: Service; count: number; quantity: number; amount: string; basis: Basis }[];
  /** `size` (null when unlimited) and `used` are seconds, or message parts. */
  bundles: { name: string; service: Service; size: number | null; used: number }[];
  premiumNumbers: string[];
  /** Calls that have no price yet, and are not charged here. */
  unrated: number;
}

export interface DocumentContent {
  seller: Party;
  buyer: Buyer;
  /** Where to pay: 26 digits. */
  account: string;
  /** The part of the total that money on the subscriber's account covered at issue. */
  overpayment?: string;
  /** The month whose fees a bill run billed. */
  billingMonth: Month | null;
  vatRows: VatRow[];
  /** The contracts that the lines belong to. */
  contracts: { id: number; ref: string; plan: string; numbers: string[] }[];
  usage: UsageStatement[];
  /** On a correction. `before` is the invoice's state after any earlier corrections. */
  corrected: { number: string; issuedOn: IsoDate; reason: string; before: VatRow[]; buyerBefore?: Buyer } | null;
}

export interface IssuedLine {
  position: number;
  kind: LineKind;
  description: string;
  unit: string;
  /** Up to 6 decimals; 23 days of a month are 0.766667. */
  quantity: string;
  /** In the document's `vatBasis`, as `amount` is. */
  unitPrice: string;
  amount: string;
  net: string;
  vatPercent: number | null;
  from: IsoDate | null;
  until: IsoDate | null;
  contractId: number | null;
}

/** A correction's lines and totals are differences. */
export interface IssuedDocument extends DocumentContent {
  id: number;
  kind: DocumentKind;
  number: string;
  subscriberId: number;
  issuedOn: IsoDate;
  dueOn: IsoDate;
  /** Whether VAT was computed from each rate's net sum or from its gross sum. */
  vatBasis: Basis;
  net: string;
  vat: string;
  gross: string;
  lines: IssuedLine[];
}
