import type { Context } from '@/lib/audit/context';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { addDays } from '@/lib/calendar/dates';
import { insertRows, reserveIds } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import { formatMoney, type Money, sum } from '@/lib/money/money';
import { withVat } from '@/lib/money/vat';
import { requireSeller } from '@/lib/settings/seller';
import { loadAccountsToPay } from '@/lib/settings/virtual-accounts';
import { inBoth, type Text } from '@/lib/text/text';
import type { DocumentContent, DocumentKind, VatRow } from './document';
import { type DocumentDraft, totalsOf, vatRowsOf } from './draft';
import { startNumbering } from './numbering';
import { overpaymentsOf } from './overpayment';

export const DOCUMENT_NAMES: Record<DocumentKind, Text> = {
  invoice: { en: 'Invoice', pl: 'Faktura' },
  correction: { en: 'Correction', pl: 'Faktura korygująca' },
  debit_note: { en: 'Debit note', pl: 'Nota obciążeniowa' },
};

export interface DocumentSummary {
  id: number;
  kind: DocumentKind;
  number: string;
  subscriberId: number;
  subscriber: string;
  name: string;
  net: string;
  vat: string;
  gross: string;
}

/** On a gross document, the last line of each rate takes what rounding leaves, so that the lines' net adds up. */
function lineRows(documentId: number, { lines, vatBasis }: DocumentDraft, vatRows: VatRow[]) {
  const nets = lines.map((line) => withVat(line.amount, vatBasis, line.vatPercent ?? 0).net);
  for (const { percent, net } of vatRows) {
    const last = lines.findLastIndex(({ vatPercent }) => vatPercent === percent);
    nets[last] = sum(nets.filter((_, index) => index !== last && lines[index]?.vatPercent === percent))
      .neg()
      .plus(net);
  }
  return lines.map(({ charge, ...line }, index) => ({
    ...line,
    documentId,
    position: index + 1,
    net: nets[index],
    chargeMonth: charge?.month ?? null,
    chargeKey: charge?.key ?? null,
    settles: charge?.settles ?? null,
  }));
}

function citationOf({ number, issuedOn, reason, before, buyerBefore }: NonNullable<DocumentContent['corrected']>) {
  return { number, issuedOn, reason, before, buyerBefore };
}

function auditEvent({ kind, number, gross, subscriberId, id }: DocumentSummary): AuditEvent {
  const summary = inBoth((locale) => `${DOCUMENT_NAMES[kind][locale]} ${number}: ${formatMoney(gross, locale)}`);
  return { action: 'document.issued', summary, subscriberId, after: { documentId: id } };
}

/**
 * The only way in which a document comes to exist: dated today, numbered without a gap, and never changed again. `dues`
 * are the subscribers' balances, read under the lock on documents.
 */
export async function issueDocuments(
  tx: Transaction,
  context: Context,
  drafts: DocumentDraft[],
  { billRunId, dues }: { billRunId: number | null; dues: ReadonlyMap<number, Money> },
): Promise<DocumentSummary[]> {
  const issuedOn = context.clock.today();
  const createdAt = context.clock.now();
  const nextNumber = await startNumbering(tx, issuedOn);
  const { account: sellerAccount, ...seller } = await requireSeller(tx);
  const accountOf = await loadAccountsToPay(tx, sellerAccount);
  const ids = await reserveIds(tx, 'Document', drafts.length);
  const totalled = drafts.map((draft) => {
    const vatRows = vatRowsOf(draft);
    return { draft, vatRows, totals: totalsOf(vatRows) };
  });
  const amounts = totalled.map(({ draft: { subscriberId }, totals: { gross } }) => ({ subscriberId, gross }));
  const overpayments = overpaymentsOf(dues, amounts);

  const [documents, lines, summaries]: [object[], object[], DocumentSummary[]] = [[], [], []];
  for (const [index, { draft, vatRows, totals }] of totalled.entries()) {
    const { kind, subscriberId, buyer, vatBasis, billingMonth, contracts, usage, corrects } = draft;
    const id = ids[index] as number;
    const numbered = await nextNumber(kind);
    const corrected = corrects && citationOf(corrects);
    const payment = { account: accountOf(subscriberId), overpayment: overpayments[index] };
    const content: DocumentContent = { seller, buyer, ...payment, billingMonth, vatRows, contracts, usage, corrected };
    const dueOn = addDays(issuedOn, draft.paymentDays);
    const links = { subscriberId, correctsId: corrects?.id ?? null, billRunId };
    documents.push({ id, kind, ...numbered, ...links, issuedOn, dueOn, vatBasis, ...totals, content, createdAt });
    lines.push(...lineRows(id, draft, vatRows));
    summaries.push({
      id,
      kind,
      number: numbered.number,
      subscriberId,
      subscriber: buyer.ref,
      name: buyer.name,
      ...totals,
    });
  }
  await insertRows(tx, 'Document', documents);
  await insertRows(tx, 'DocumentLine', lines);
  await recordAudit(tx, context, summaries.map(auditEvent));
  return summaries;
}
