import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import { type Money, toAmount } from '@/lib/money/money';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { bookMatch } from './book-match';
import type { HandMethod } from './payment';
import { requireAmount, requireNotFuture } from './require-input';

export interface HandPayment {
  subscriberId: number;
  amount: Money;
  paidOn: IsoDate;
  /** A transfer, unless set. */
  method?: HandMethod;
  title?: string;
  /** Settled first; else the documents that the title names, and then the oldest. */
  documentId?: number | null;
}

export function bookHandPayment(
  db: Db,
  context: Context,
  { subscriberId, amount, paidOn, method = 'hand', title = '', documentId }: HandPayment,
): Promise<{ paymentId: number; subscriberIds: number[] }> {
  return inTransaction(db, async (tx) => {
    requireAmount(amount);
    requireNotFuture(paidOn, context.clock.today(), 'paidOn');
    await lock(tx, 'documents');
    const { name } = await requireSubscriber(tx, subscriberId);
    const particulars = { title, payerName: name, details: '', source: method };
    const { id: paymentId } = await tx.payment.create({
      data: { ...particulars, amount: toAmount(amount), paidOn: toDbDate(paidOn), createdAt: context.clock.now() },
    });
    return { paymentId, ...(await bookMatch(tx, context, { paymentId, subscriberId, documentId })) };
  });
}
