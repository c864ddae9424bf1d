import { type Basis, money } from '@/lib/money/money';
import { otherSide } from '@/lib/money/other-side';
import type { Text } from '@/lib/text/text';

export interface ListedPrice {
  /** What it is for, and on what conditions. Unique within its item. */
  when: Text;
  /** Null for a price agreed with each subscriber. */
  amounts: Record<Basis, string> | null;
  /** The side from which it is billed. */
  basis: Basis;
  per: Text;
}

/** One thing on a price list, in words. */
export interface Item {
  /** The same in every version: the section of the tariff file and the id, as `plans/biznes-500`. */
  key: string;
  name: Text;
  facts: Text[];
  /** Countries and numbers. */
  covers: Text[];
  prices: ListedPrice[];
}

export const NO_TEXT: Text = { pl: '', en: '' };

/** A list may have been printed at another rate of VAT, so a gross that is not billed is worked out afresh. */
export function bothSides({ net, gross }: { net: string; gross?: string }, basis: Basis, vatPercent: number) {
  if (basis === 'gross' && gross !== undefined) return { net: money(net).toDecimalPlaces(4).toFixed(), gross };
  return { net, gross: otherSide(net, 'net', vatPercent) };
}
