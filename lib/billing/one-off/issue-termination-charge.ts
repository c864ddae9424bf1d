import type { Context } from '@/lib/audit/context';
import { formatDate } from '@/lib/calendar/dates';
import { agreementOn } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { type Db, inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { contractHeading } from '@/lib/documents/contract-heading';
import { buyerOf, type DocumentDraft } from '@/lib/documents/draft';
import type { DocumentSummary } from '@/lib/documents/issue-documents';
import { money } from '@/lib/money/money';
import { vatPercentOn } from '@/lib/money/vat';
import { terminationDocument } from '@/lib/termination/charge-document';
import { requireOpenTermination } from '@/lib/termination/find-terminations';
import { refuse } from '@/lib/text/refusal';
import { issueAndFollowUp } from '../issue-and-follow-up';

/** On a document of its own and in the charge's own basis, so that one fixed in gross comes to exactly that amount. */
export function issueTerminationCharge(db: Db, context: Context, contractId: number): Promise<DocumentSummary> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'documents');
    const today = context.clock.today();
    const { charge, basis, lastDay } = await requireOpenTermination(tx, contractId);
    if (charge.isZero())
      refuse('no-charge', { en: 'There is no charge to issue.', pl: 'Nie ma opłaty do wystawienia.' });
    if (lastDay > today) {
      refuse('still-in-service', {
        en: `The charge can be issued from the last day of service, ${lastDay}.`,
        pl: `Opłatę można wystawić od ostatniego dnia usługi, ${formatDate(lastDay)}.`,
      });
    }
    const history = await loadHistory(tx, { id: contractId });
    const { kind } = await terminationDocument.get(tx);
    const draft: DocumentDraft = {
      kind,
      subscriberId: history.subscriberId,
      buyer: buyerOf(await tx.subscriber.findUniqueOrThrow({ where: { id: history.subscriberId } })),
      paymentDays: agreementOn(history, lastDay).tariff.rules.fees.paymentDays,
      vatBasis: basis,
      lines: [
        {
          kind: 'termination',
          description: `Opłata wyrównawcza za wcześniejsze rozwiązanie umowy ${history.ref}`,
          unit: 'szt.',
          quantity: money('1'),
          unitPrice: charge,
          amount: charge,
          vatPercent: kind === 'invoice' ? vatPercentOn(today) : null,
          from: lastDay,
          until: lastDay,
          contractId,
          charge: null,
        },
      ],
      billingMonth: null,
      contracts: [contractHeading(history, today)],
      usage: [],
      corrects: null,
    };
    const [document] = (await issueAndFollowUp(tx, context, [draft])) as [DocumentSummary];
    await tx.termination.update({ where: { contractId }, data: { documentId: document.id } });
    return document;
  });
}
