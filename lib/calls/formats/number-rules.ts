import type { Flaw } from '@/lib/files/flaw';
import type { CallRecord } from '../call-record';

/** What a row says of its payer, besides the calling number. A code may be empty. */
export interface PayerCodes {
  account: string;
  extension: string;
  /** The account code may then be the first caller's. */
  isForwarded: boolean;
}

/** What a saved source knows about the numbers in its files. */
export interface NumberRules {
  /** Dialled for an outside line. */
  dialPrefix: string | null;
  /** Put before numbers of seven digits. */
  areaCode: string | null;
  isExtension(number: string): boolean;
  /** The number to charge; null when no rule names the codes. */
  payingNumber(codes: PayerCodes, record: CallRecord): string | null | Flaw;
}

export const NO_RULES: NumberRules = {
  dialPrefix: null,
  areaCode: null,
  isExtension: () => false,
  payingNumber: () => null,
};
