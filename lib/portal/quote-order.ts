import type { Context } from '@/lib/audit/context';
import { previewChange } from '@/lib/billing/preview-change';
import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { Db, Transaction } from '@/lib/db/client';
import { type Money, ZERO } from '@/lib/money/money';
import { grossOn } from './gross';

/** Gross. */
export interface OrderQuote {
  /** By how much the monthly fee rises, and from when. */
  monthly: Money;
  from: IsoDate;
  nextBill: { month: Month; before: Money; after: Money };
}

export async function quoteOrder(
  db: Db,
  context: Context,
  subscriberId: number,
  order: (tx: Transaction) => Promise<unknown>,
): Promise<OrderQuote> {
  const { monthlyFees, nextBill } = await previewChange(db, context, subscriberId, order);
  const { from = context.clock.today(), before = ZERO, after = ZERO } = monthlyFees[0] ?? {};
  return { monthly: grossOn(from, after.minus(before)), from, nextBill };
}
