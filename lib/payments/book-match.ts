import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { Money } from '@/lib/money/money';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { refuse } from '@/lib/text/refusal';
import { creditPayments } from './credit-payments';
import { findCited } from './matching/find-cited';
import { requireWaitingPayment } from './payment';
import { requireAmount } from './require-input';

export interface ChosenMatch {
  paymentId: number;
  subscriberId: number;
  /** All that is left of the payment, unless set. The rest waits on, for another subscriber. */
  amount?: Money | null;
  documentId?: number | null;
}

/** Gives a waiting payment to the subscriber whom a person chose. Its account is known from then on. */
export function bookMatch(
  db: Db,
  context: Context,
  { paymentId, subscriberId, documentId, ...chosen }: ChosenMatch,
): Promise<{ subscriberIds: number[] }> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'documents');
    const { payment, rest } = await requireWaitingPayment(tx, paymentId);
    const amount = chosen.amount ?? rest;
    requireAmount(amount, rest);
    await requireSubscriber(tx, subscriberId);
    if (documentId && (await tx.document.count({ where: { id: documentId, subscriberId } })) === 0) {
      const text = { pl: 'To nie jest dokument tego abonenta.', en: "This is not one of the subscriber's documents." };
      refuse('document-of-another', text, 'documentId');
    }
    const [cited = []] = await findCited(tx, [payment]);
    const documentIds = [...(documentId ? [documentId] : []), ...cited.map(({ id }) => id)];
    await creditPayments(tx, context, [{ payment, subscriberId, amount, matchedBy: 'hand', documentIds }]);
    return { subscriberIds: [subscriberId] };
  });
}
