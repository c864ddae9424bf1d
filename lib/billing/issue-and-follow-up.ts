import type { Context } from '@/lib/audit/context';
import type { Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { deliverUnlessOfRun } from '@/lib/delivery/deliver-documents';
import { refuseBelowZero } from '@/lib/documents/correction-basis';
import type { DocumentDraft } from '@/lib/documents/draft';
import { type DocumentSummary, issueDocuments } from '@/lib/documents/issue-documents';
import { liftBlocksIfCorrected } from '@/lib/dunning/lift-blocks';
import { enrolDocuments } from '@/lib/ksef/enrol-documents';
import { endOccasionsOfBilled } from '@/lib/limits/end-occasions';
import { loadDues } from '@/lib/payments/balances';
import { settleIssued } from '@/lib/payments/settle-accounts';

/** Takes a bill run's whole batch at once, and only writes to the database: a rehearsal undoes it. */
export type FollowUp = (tx: Transaction, context: Context, issued: DocumentSummary[]) => Promise<unknown>;

const FOLLOW_UPS: FollowUp[] = [
  enrolDocuments,
  settleIssued,
  liftBlocksIfCorrected,
  endOccasionsOfBilled,
  deliverUnlessOfRun,
];

/** Issues invoices, corrections or debit notes, and sets off all that follows from them in the same transaction. */
export async function issueAndFollowUp(
  tx: Transaction,
  context: Context,
  drafts: DocumentDraft[],
  billRunId: number | null = null,
): Promise<DocumentSummary[]> {
  drafts.forEach(refuseBelowZero);
  if (drafts.length === 0) return [];
  await lock(tx, 'documents');
  const dues = await loadDues(tx, [...new Set(drafts.map(({ subscriberId }) => subscriberId))]);
  const issued = await issueDocuments(tx, context, drafts, { billRunId, dues });
  for (const followUp of FOLLOW_UPS) await followUp(tx, context, issued);
  return issued;
}
