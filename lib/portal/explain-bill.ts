import type { IsoDate, Period } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import { awaitingKsef } from '@/lib/delivery/ksef-hold';
import type { IssuedDocument, IssuedLine, LineKind } from '@/lib/documents/document';
import { loadDocuments } from '@/lib/documents/load-documents';
import { type Money, money, sum, ZERO } from '@/lib/money/money';
import { withVat } from '@/lib/money/vat';
import { loadReceivables, type PartPayment } from '@/lib/payments/open-items';
import { type Transfer, transferFor } from './amount-due';
import { type BillState, findOwnDocument, stateOfBill } from './bills';

const PARTS = ['fees', 'usage', 'other'] as const;
export type BillPart = (typeof PARTS)[number];

const PART_OF: Record<LineKind, BillPart> = {
  subscription: 'fees',
  addon: 'fees',
  usage: 'usage',
  'one-off': 'other',
  termination: 'other',
  other: 'other',
};

/** Gross, against the monthly bill before this one. */
interface Comparison {
  number: string;
  difference: Money;
  /** They add up to the difference. */
  causes: { part: BillPart; difference: Money }[];
}

export interface ExplainedBill {
  document: IssuedDocument;
  state: BillState;
  /** What has been set against it. */
  covered: PartPayment[];
  transfer: Transfer | null;
  parts: { part: BillPart; lines: IssuedLine[] }[];
  /** The days whose calls it bills. */
  callDays: Period | null;
  comparison: Comparison | null;
  /** Its corrections, or the invoice that it corrects. */
  related: { id: number; kind: IssuedDocument['kind']; number: string; gross: Money }[];
}

function grossOfPart({ lines, vatBasis }: IssuedDocument, part: BillPart): Money {
  const byRate = groupBy(
    lines.filter(({ kind }) => PART_OF[kind] === part),
    ({ vatPercent }) => vatPercent ?? 0,
  );
  return sum(
    [...byRate].map(([percent, own]) => withVat(sum(own.map(({ amount }) => money(amount))), vatBasis, percent).gross),
  );
}

async function compareWithPrevious(db: Db, document: IssuedDocument): Promise<Comparison | null> {
  if (document.kind !== 'invoice' || document.billingMonth === null) return null;
  const earlier = await db.document.findFirst({
    where: { subscriberId: document.subscriberId, kind: 'invoice', billRun: { month: { lt: document.billingMonth } } },
    select: { id: true },
    orderBy: { id: 'desc' },
  });
  const [previous] = earlier ? await loadDocuments(db, earlier) : [];
  if (!previous) return null;
  const difference = money(document.gross).minus(previous.gross);
  const causes = PARTS.map((part) => ({
    part,
    difference: grossOfPart(document, part).minus(grossOfPart(previous, part)),
  }))
    .filter((cause) => !cause.difference.isZero())
    .sort((one, other) => other.difference.abs().cmp(one.difference.abs()));
  // VAT is rounded once on an invoice, so the largest cause takes the odd grosz.
  const [largest, ...rest] = causes;
  if (largest) largest.difference = difference.minus(sum(rest.map((cause) => cause.difference)));
  return { number: previous.number, difference, causes };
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

function callDaysOf({ lines }: IssuedDocument): Period | null {
  const days = lines.flatMap(({ kind, from, until }) => (kind === 'usage' && from ? [from, until ?? from] : [])).sort();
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
  const item = (await loadReceivables(db, [subscriberId])).find(({ documentId }) => documentId === id);
  const unpaid = item?.open.gt(ZERO) ? item : undefined;
  const parts = PARTS.map((part) => ({ part, lines: document.lines.filter(({ kind }) => PART_OF[kind] === part) }));
  return {
    document,
    state: stateOfBill(money(document.gross), unpaid, today),
    covered: item?.payments ?? [],
    transfer: unpaid ? await transferFor(db, subscriberId, unpaid.open, [unpaid]) : null,
    parts: parts.filter(({ lines }) => lines.length > 0),
    callDays: callDaysOf(document),
    comparison: await compareWithPrevious(db, document),
    related: await findRelated(db, document),
  };
}
