import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { listLoans } from '@/lib/contracts/device-loans';
import { overdueOn } from '@/lib/contracts/overdue-on';
import { quoteAgreement, quoteFirstInvoices } from '@/lib/contracts/quote-contract';
import type { Transaction } from '@/lib/db/client';
import { toDbDate, toJson } from '@/lib/db/columns';
import { buyerOf } from '@/lib/documents/draft';
import { requireSeller } from '@/lib/settings/seller';
import type { ContractSummary } from './contract-summary';
import { priceNotes, serviceFacts, termNotes } from './summary-wording';

interface Signing {
  on: IsoDate;
  /** The day the agreement takes effect. */
  from: IsoDate;
  keepsTerm: boolean;
  longTermAcceptedBy: string | null;
}

/** Keeps what was signed, so that its summary reads the same whatever changes later. */
export async function recordSigning(
  tx: Transaction,
  context: Context,
  history: ContractHistory,
  { on, from, keepsTerm, longTermAcceptedBy }: Signing,
): Promise<ContractSummary> {
  const agreement = agreementOn(history, from);
  const annex = history.agreements.indexOf(agreement) || null;
  const loans = await listLoans(tx, history.id);
  const summary: ContractSummary = {
    contract: history.ref,
    annex,
    signedOn: on,
    from,
    seller: await requireSeller(tx),
    subscriber: buyerOf(await tx.subscriber.findUniqueOrThrow({ where: { id: history.subscriberId } })),
    service: serviceFacts(history, from, loans),
    quote: {
      ...quoteAgreement(history, from, keepsTerm),
      invoices: annex ? null : quoteFirstInvoices(history, context.clock.today()),
    },
    priceNotes: priceNotes(history, from, loans),
    termNotes: termNotes(history, from, keepsTerm, longTermAcceptedBy),
  };
  await tx.signing.create({
    data: {
      agreementId: agreement.id,
      on: toDbDate(on),
      enteredBy: context.actor.name,
      longTermAcceptedBy,
      overdue: await overdueOn(tx, context, history.subscriberId, on),
      summary: toJson(summary),
    },
  });
  return summary;
}
