import type { Context } from '@/lib/audit/context';
import { refuseFrozen } from '@/lib/calls/frozen-months';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { startCorrection } from '@/lib/documents/correction-basis';
import type { IssuedDocument } from '@/lib/documents/document';
import type { DocumentDraft } from '@/lib/documents/draft';
import { refuse } from '@/lib/text/refusal';
import { requireText } from '@/lib/text/require-text';
import { issueOne } from '../issue-one';

export interface CorrectionTarget {
  invoiceId: number;
  /** Printed on the correction. */
  reason: string;
  /** How many corrections of it the person saw. What acts by itself leaves it out. */
  seenCorrections?: number;
}

/** `complete` reads the invoice's state under the lock, so that two corrections cannot both return one amount. */
export function issueCorrection(
  db: Db,
  context: Context,
  { invoiceId, reason, seenCorrections }: CorrectionTarget,
  complete: (tx: Transaction, draft: DocumentDraft) => Promise<DocumentDraft> | DocumentDraft,
): Promise<IssuedDocument> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'documents');
    const { draft } = await startCorrection(tx, invoiceId, requireText(reason, 'reason'));
    const corrections = await tx.document.count({ where: { correctsId: invoiceId } });
    if (seenCorrections !== undefined && seenCorrections !== corrections) {
      refuse('invoice-corrected', {
        en: 'This invoice was corrected after you opened it. Reload the page to see how it stands.',
        pl: 'Tę fakturę skorygowano po jej otwarciu. Odśwież stronę, aby zobaczyć jej stan.',
      });
    }
    const correction = await complete(tx, draft);
    await refuseFrozen(
      tx,
      correction.lines.flatMap(({ charge }) => charge?.month ?? []),
      { en: 'Its charges can no longer be corrected.', pl: 'Jego opłat nie można już korygować.' },
    );
    return issueOne(tx, context, correction);
  });
}
