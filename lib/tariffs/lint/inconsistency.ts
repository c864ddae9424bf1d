import { formatAmount, type Money } from '@/lib/money/money';
import { inBoth, joined, type Text } from '@/lib/text/text';
import type { Path } from '../checks/finding';
import type { LintRule } from '../schema/settlement';

/** An entry of a tariff, named for a settlement, for a person and for finding its line. */
export interface Entry {
  /** By ids and conditions, so that it survives a change of order: `plans/basic/monthly/24`. */
  at: string;
  subject: Text;
  path: Path;
  /** Its place in the printed list. */
  row: string | null;
}

/** Where a price list contradicts itself, though it can be billed. */
export interface Inconsistency extends Entry {
  rule: LintRule;
  figures: string[];
  text: Text;
  /** Given where a field of the tariff, such as `overrides`, settles it by itself. */
  settledBy?: Text;
}

const MOST_LISTED = 12;

export function shown(amount: Money | string): Text {
  return inBoth((locale) => formatAmount(amount, locale));
}

/** The first few, and how many more there are. */
export function listed(items: Text[]): Text {
  const { pl, en } = joined(items.slice(0, MOST_LISTED));
  const more = items.length - MOST_LISTED;
  return more > 0 ? { pl: `${pl} i inne (${more})`, en: `${en} and ${more} more` } : { pl, en };
}
