import { firstDayOf, type IsoDate, lastDayOf, type Period } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { awaitingKsef } from '@/lib/delivery/ksef-hold';
import type { IssuedDocument, IssuedLine } from '@/lib/documents/document';
import { type Money, money, sum, ZERO } from '@/lib/money/money';
import { loadReceivables, type PartPayment } from '@/lib/payments/open-items';
import { type Transfer, transferFor } from './amount-due';
import { BILL_PARTS, type BillPart, linesOfPart } from './bill-parts';
import { type BillState, findOwnDocument, stateOfBill } from './bills';
import { compareWithPrevious, type Comparison } from './compare-bills';

export interface ExplainedBill {
  document: IssuedDocument;
  state: BillState;
  /** What has been set against it. */
  covered: PartPayment[];
  transfer: Transfer | null;
  /** What is left to pay of the subscriber's other documents. */
  owedBesides: Money;
  parts: { part: BillPart; lines: IssuedLine[] }[];
  /** The days whose calls it bills or reports. */
  callDays: Period | null;
  comparison: Comparison | null;
  /** Its corrections, or the invoice that it corrects. */
  related: { id: number; kind: IssuedDocument['kind']; number: string; gross: Money }[];
}

async function findRelated(db: Db, { id, subscriberId }: IssuedDocument): Promise<ExplainedBill['related']> {
  const rows = await db.document.findMany({
    where: { subscriberId, OR: [{ correctsId: id }, { corrections: { some: { id } } }] },
    select: { id: true, kind: true, number: true, gross: true },
    orderBy: { id: 'asc' },
  });
  const held = await awaitingKsef(
    db,
    rows.map((row) => row.id),
  );
  return rows.filter((row) => !held.has(row.id)).map((row) => ({ ...row, gross: money(row.gross) }));
}

function callDaysOf({ lines, usage }: IssuedDocument): Period | null {
  const days = [
    ...lines.flatMap(({ kind, from, until }) => (kind === 'usage' && from ? [from, until ?? from] : [])),
    ...usage.flatMap(({ month }) => [firstDayOf(month), lastDayOf(month)]),
  ].sort();
  return days[0] ? { from: days[0], until: days.at(-1) ?? null } : null;
}

export async function explainBill(
  db: Db,
  today: IsoDate,
  subscriberId: number,
  id: number,
): Promise<ExplainedBill | null> {
  const document = await findOwnDocument(db, subscriberId, id);
  if (!document) return null;
  const items = await loadReceivables(db, [subscriberId]);
  const item = items.find(({ documentId }) => documentId === id);
  const unpaid = item?.open.gt(ZERO) ? item : undefined;
  const parts = BILL_PARTS.map((part) => ({ part, lines: linesOfPart(document, part) }));
  return {
    document,
    state: stateOfBill(money(document.gross), unpaid, today),
    covered: item?.payments ?? [],
    transfer: unpaid ? await transferFor(db, subscriberId, unpaid.open, [unpaid]) : null,
    owedBesides: sum(items.filter((other) => other !== item).map(({ open }) => open)),
    parts: parts.filter(({ lines }) => lines.length > 0),
    callDays: callDaysOf(document),
    comparison: await compareWithPrevious(db, document),
    related: await findRelated(db, document),
  };
}
