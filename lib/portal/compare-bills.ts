import type { IsoDate } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import type { IssuedDocument, IssuedLine } from '@/lib/documents/document';
import { loadDocuments } from '@/lib/documents/load-documents';
import { type Money, money, sum } from '@/lib/money/money';
import { withVat } from '@/lib/money/vat';
import { BILL_PARTS, type BillPart, linesOfPart } from './bill-parts';

interface Cause {
  part: BillPart;
  difference: Money;
  /** The fees that only this bill has, and those that only the earlier one had. */
  added: IssuedLine[];
  dropped: IssuedLine[];
}

/** Gross, against the monthly bill before this one. */
export interface Comparison {
  issuedOn: IsoDate;
  difference: Money;
  /** They add up to the difference. */
  causes: Cause[];
}

function grossOfPart(document: IssuedDocument, part: BillPart): Money {
  const byRate = groupBy(linesOfPart(document, part), ({ vatPercent }) => vatPercent ?? 0);
  return sum(
    [...byRate].map(
      ([percent, own]) => withVat(sum(own.map(({ amount }) => money(amount))), document.vatBasis, percent).gross,
    ),
  );
}

/** Calls are left out: their line names its month, so it is new every time. */
function feesOnlyOn(document: IssuedDocument, other: IssuedDocument, part: BillPart): IssuedLine[] {
  if (part === 'usage') return [];
  const keyOf = ({ contractId, description }: IssuedLine) => `${contractId} ${description}`;
  const held = new Set(other.lines.map(keyOf));
  return linesOfPart(document, part).filter((line) => !held.has(keyOf(line)));
}

export async function compareWithPrevious(db: Db, document: IssuedDocument): Promise<Comparison | null> {
  if (document.kind !== 'invoice' || document.billingMonth === null) return null;
  const earlier = await db.document.findFirst({
    where: { subscriberId: document.subscriberId, kind: 'invoice', billRun: { month: { lt: document.billingMonth } } },
    select: { id: true },
    orderBy: { id: 'desc' },
  });
  const [previous] = earlier ? await loadDocuments(db, earlier) : [];
  if (!previous) return null;
  const difference = money(document.gross).minus(previous.gross);
  const causes = BILL_PARTS.map((part) => ({
    part,
    difference: grossOfPart(document, part).minus(grossOfPart(previous, part)),
    added: feesOnlyOn(document, previous, part),
    dropped: feesOnlyOn(previous, document, part),
  }))
    .filter((cause) => !cause.difference.isZero())
    .sort((one, other) => other.difference.abs().cmp(one.difference.abs()));
  // VAT is rounded once on an invoice, so the largest cause takes the odd grosz.
  const [largest, ...rest] = causes;
  if (largest) largest.difference = difference.minus(sum(rest.map((cause) => cause.difference)));
  return { issuedOn: previous.issuedOn, difference, causes };
}
