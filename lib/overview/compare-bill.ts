import { type ListedCall, listCalls } from '@/lib/calls/list-calls';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import type { IssuedDocument } from '@/lib/documents/document';
import { loadDocuments } from '@/lib/documents/load-documents';
import { itemisedMonthsOf } from '@/lib/itemised/itemised-bill';
import { type Money, ZERO } from '@/lib/money/money';
import { type BillItem, loadBillItems } from './bill-items';

const MONTHS_COMPARED = 3;
const DEAREST_CALLS = 10;

export interface ComparedItem extends Pick<BillItem, 'contract' | 'name'> {
  now: BillItem | undefined;
  usual: BillItem | undefined;
  /** Net. */
  difference: Money;
}

export interface ComparedBill {
  /** Null for a first invoice, and for one that no bill run issued. */
  usual: IssuedDocument | null;
  /** The greatest rise first. Their differences add up to that of the two invoices. */
  items: ComparedItem[];
}

/** The middle one by amount of the months before, so that one odd month is not taken for the rule; of two, the lower. */
async function findUsualInvoice(
  db: Db,
  { subscriberId, billingMonth }: IssuedDocument,
): Promise<IssuedDocument | null> {
  if (billingMonth === null) return null;
  const earlier = await db.document.findMany({
    where: { subscriberId, kind: 'invoice', billRun: { month: { lt: billingMonth } } },
    select: { id: true, gross: true, billRun: { select: { month: true } } },
    orderBy: [{ billRun: { month: 'desc' } }, { id: 'asc' }],
  });
  // A month's later invoices only add what its first one missed.
  const monthly = [...groupBy(earlier, ({ billRun }) => billRun?.month).values()]
    .flatMap((ofMonth) => ofMonth.slice(0, 1))
    .slice(0, MONTHS_COMPARED)
    .sort((one, other) => one.gross.comparedTo(other.gross));
  const middle = monthly[Math.floor((monthly.length - 1) / 2)];
  return middle ? ((await loadDocuments(db, { id: middle.id }))[0] ?? null) : null;
}

/** An invoice against the subscriber's usual one, item by item. */
export async function compareBill(db: Db, invoice: IssuedDocument): Promise<ComparedBill> {
  const usual = await findUsualInvoice(db, invoice);
  const [current, before] = await Promise.all([loadBillItems(db, invoice), usual ? loadBillItems(db, usual) : []]);
  const gone = before.filter(({ key }) => !current.some((item) => item.key === key));
  const items = [...current, ...gone].map(({ key, contract, name }) => {
    const [now, was] = [current, before].map((side) => side.find((item) => item.key === key));
    return { contract, name, now, usual: was, difference: (now?.net ?? ZERO).minus(was?.net ?? ZERO) };
  });
  return {
    usual,
    items: items
      .filter((item) => [item.now, item.usual].some((side) => side && !side.net.isZero()))
      .sort((one, other) => other.difference.comparedTo(one.difference)),
  };
}

/** Of the contracts and months whose calls the invoice bills. */
export async function listDearestCalls(db: Db, invoice: IssuedDocument): Promise<ListedCall[]> {
  const contractIds = invoice.lines.flatMap(({ kind, contractId }) => (kind === 'usage' && contractId) || []);
  if (contractIds.length === 0) return [];
  const among = { contractId: { in: contractIds }, month: { in: itemisedMonthsOf(invoice) }, charge: { gt: 0 } };
  return (await listCalls(db, { among, isDearestFirst: true, page: 1 })).rows.slice(0, DEAREST_CALLS);
}
