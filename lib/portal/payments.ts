import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Money } from '@/lib/money/money';
import { type Paged, pageOf } from '@/lib/paging/paging';
import { loadAccountStatement } from '@/lib/payments/account-statement';

export interface OwnPayment {
  kind: 'payment' | 'refund' | 'write_off';
  on: IsoDate;
  amount: Money;
  /** Taken back by the bank, or booked by mistake. */
  isCancelled: boolean;
}

/** Newest first. Titles and reasons are left out: staff wrote them, or another payer did. */
export async function listOwnPayments(db: Db, subscriberId: number, page = 1): Promise<Paged<OwnPayment>> {
  const { lines } = await loadAccountStatement(db, subscriberId);
  const payments = lines.toReversed().flatMap(({ kind, date, amount, standing }): OwnPayment[] => {
    const isPosting = kind === 'payment' || kind === 'refund' || kind === 'write_off';
    if (!isPosting || standing === 'undoing') return [];
    return [{ kind, on: date, amount: amount.abs(), isCancelled: standing === 'undone' }];
  });
  return pageOf(page, payments);
}
