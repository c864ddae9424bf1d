import type { Db } from '@/lib/db/client';
import { buyerOf, type DocumentDraft } from '@/lib/documents/draft';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { refuse } from '@/lib/text/refusal';

export const USUAL_PAYMENT_DAYS = 14;
export const LONGEST_PAYMENT_DAYS = 365;

export interface Addressed {
  subscriberId: number;
  paymentDays: number;
}

/** All of a draft that belongs to no contract, but its kind and its lines. */
export async function startDocument(
  db: Db,
  { subscriberId, paymentDays }: Addressed,
): Promise<Omit<DocumentDraft, 'kind' | 'vatBasis' | 'lines'>> {
  if (!Number.isInteger(paymentDays) || paymentDays < 0 || paymentDays > LONGEST_PAYMENT_DAYS) {
    const text = { en: `From 0 to ${LONGEST_PAYMENT_DAYS} days.`, pl: `Od 0 do ${LONGEST_PAYMENT_DAYS} dni.` };
    refuse('payment-days', text, 'paymentDays');
  }
  const buyer = buyerOf(await requireNamedSubscriber(db, subscriberId));
  return { subscriberId, buyer, paymentDays, billingMonth: null, contracts: [], usage: [], corrects: null };
}
