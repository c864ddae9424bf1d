import type { Overcharge } from '@/lib/charges/unbilled';
import type { Db } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import { startCorrection } from '@/lib/documents/correction-basis';
import type { LineKind } from '@/lib/documents/document';
import type { DocumentDraft, DraftLine } from '@/lib/documents/draft';
import { formatMoney, money } from '@/lib/money/money';

const REASON = 'Zmniejszenie opłat po zmianie umowy lub ponownej wycenie połączeń';

export type ContractOvercharge = Overcharge & { contractId: number };

async function creditLine(
  db: Db,
  { invoiceId, contractId, month, key, net, settles, netBefore }: ContractOvercharge,
): Promise<DraftLine> {
  const original = await db.documentLine.findFirstOrThrow({
    where: { documentId: invoiceId, contractId, chargeMonth: month, chargeKey: key },
    orderBy: { position: 'asc' },
  });
  return {
    kind: original.kind as LineKind,
    description: `${original.description}: było ${formatMoney(netBefore)}, powinno być ${formatMoney(netBefore.minus(net))}`,
    unit: 'szt.',
    quantity: money('1'),
    unitPrice: net.neg(),
    amount: net.neg(),
    vatPercent: original.vatPercent,
    from: fromDbDate(original.from),
    until: fromDbDate(original.until),
    contractId,
    charge: { month, key, settles: settles.neg() },
  };
}

/** One correction for each invoice that holds more than is owed. */
export async function draftCorrections(db: Db, overcharges: ContractOvercharge[]): Promise<DocumentDraft[]> {
  const drafts = new Map<number, DocumentDraft>();
  for (const overcharge of overcharges) {
    const draft = drafts.get(overcharge.invoiceId) ?? (await startCorrection(db, overcharge.invoiceId, REASON)).draft;
    draft.lines.push(await creditLine(db, overcharge));
    drafts.set(overcharge.invoiceId, draft);
  }
  return [...drafts.values()];
}
