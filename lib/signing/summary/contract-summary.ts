import type { IsoDate } from '@/lib/calendar/dates';
import type { ContractQuote } from '@/lib/contracts/quote-contract';
import type { Buyer, Party } from '@/lib/documents/document';

/** All that the summary of a contract or an annex prints, in Polish. It is stored at signing and never changes. */
export interface ContractSummary {
  contract: string;
  /** From 1; null for the contract itself. */
  annex: number | null;
  signedOn: IsoDate;
  from: IsoDate;
  seller: Party;
  subscriber: Buyer;
  service: { label: string; value: string }[];
  quote: ContractQuote;
  /** Sentences. */
  priceNotes: string[];
  termNotes: string[];
}
