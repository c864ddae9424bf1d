import { type IsoDate, lastDayOf, type Month, monthOf } from '@/lib/calendar/dates';
import { refuseFrozen } from '@/lib/calls/frozen-months';
import { loadUsage } from '@/lib/calls/load-usage';
import { netOfUsage } from '@/lib/charges/usage-charges';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import type { CallStatus } from '@/lib/db/generated/enums';
import { contractHeading } from '@/lib/documents/contract-heading';
import type { Buyer, DocumentContent, IssuedDocument } from '@/lib/documents/document';
import { buyerOf } from '@/lib/documents/draft';
import { type Basis, fromGrosze, type Money, toAmount } from '@/lib/money/money';
import { netOfGross, vatOfNet, vatPercentOn } from '@/lib/money/vat';
import { sumInBasis, type UsageTotal } from '@/lib/rating/usage-summary';
import { requireSeller } from '@/lib/settings/seller';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import type { Category, Service } from '@/lib/tariffs/schema/rates';

export interface ItemisedCall {
  answeredAt: number;
  /** The number, or a message's sender ID. */
  from: string;
  to: string;
  service: Service;
  /** Seconds of talk, or message parts. */
  quantity: number;
  /** In Polish, with a note such as that a bundle paid. */
  kind: string;
  /** Null while the call is parked. */
  price: { net: string; gross: string } | null;
}

export interface ItemisedContract {
  contract: DocumentContent['contracts'][number];
  calls: ItemisedCall[];
  /** As invoices have it: converted as a sum, so it can differ from the column's. */
  net: string;
  gross: string;
}

export interface ItemisedBill {
  seller: string;
  buyer: Buyer;
  month: Month;
  madeOn: IsoDate;
  contracts: ItemisedContract[];
}

interface Row extends Omit<ItemisedCall, 'kind' | 'price'> {
  status: CallStatus;
  category: Category | null;
  charge: number | null;
  basis: Basis | null;
  usedBundle: boolean;
}

function bothSides(charge: Money, basis: Basis, percent: number): { net: string; gross: string } {
  return basis === 'gross'
    ? { net: toAmount(netOfGross(charge, percent)), gross: toAmount(charge) }
    : { net: toAmount(charge), gross: toAmount(charge.plus(vatOfNet(charge, percent))) };
}

function kindOf({ status, category, usedBundle }: Row): string {
  if (status === 'unrated') return 'W trakcie wyceny';
  if (status === 'written_off') return 'Umorzone';
  return CATEGORY_NAMES[category ?? 'other'].pl + (usedBundle ? ' (pakiet)' : '');
}

/** Emergency numbers and helplines are free, and who called them is left unsaid. */
async function callsOf(db: Db, contractId: number, month: Month, percent: number): Promise<ItemisedCall[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT (extract(epoch FROM "answeredAt") * 1000)::float8 AS "answeredAt", coalesce(sender, "fromNumber") AS "from",
      "toNumber" AS "to", service, quantity, status::text, category, charge, basis, "bundleUse" IS NOT NULL AS "usedBundle"
    FROM "Call" call
    WHERE "contractId" = ${contractId} AND month = ${month} AND quantity > 0
      AND NOT (category IS NOT DISTINCT FROM 'free' AND charge = 0)
    ORDER BY call."answeredAt", id`;
  return rows.map((row) => {
    const { answeredAt, from, to, service, quantity, charge, basis } = row;
    const price = charge === null ? null : bothSides(fromGrosze(charge), basis ?? 'net', percent);
    return { answeredAt, from, to, service, quantity, kind: kindOf(row), price };
  });
}

function totalsOf(totals: UsageTotal[], month: Month, percent: number): { net: string; gross: string } {
  const ofService = (service: Service) => totals.filter((total) => total.service === service);
  return {
    net: toAmount(netOfUsage(ofService('call'), month).plus(netOfUsage(ofService('sms'), month))),
    gross: toAmount(
      sumInBasis(totals, 'gross')
        .plus(sumInBasis(totals, 'net'))
        .plus(vatOfNet(sumInBasis(totals, 'net'), percent)),
    ),
  };
}

/** A subscriber's answered calls and messages of one month, as they are priced now. The caller checks who may see it. */
export async function loadItemisedBill(
  db: Db,
  today: IsoDate,
  { subscriberId, month }: { subscriberId: number; month: Month },
): Promise<ItemisedBill> {
  await refuseFrozen(db, [month]);
  const buyer = buyerOf(await requireSubscriber(db, subscriberId));
  const usage = await loadUsage(db, { month, contract: { subscriberId } });
  const percent = vatPercentOn(lastDayOf(month));
  const contracts: ItemisedContract[] = [];
  for (const history of await loadHistories(db, { id: { in: usage.map(({ contractId }) => contractId) } })) {
    const totals = usage.find(({ contractId }) => contractId === history.id)?.summary.totals ?? [];
    const calls = await callsOf(db, history.id, month, percent);
    if (calls.length === 0) continue;
    contracts.push({
      contract: contractHeading(history, lastDayOf(month)),
      calls,
      ...totalsOf(totals, month, percent),
    });
  }
  return { seller: (await requireSeller(db)).name, buyer, month, madeOn: today, contracts };
}

/** The months in which the subscriber has calls, newest first. */
export async function listItemisedMonths(db: Db, subscriberId: number): Promise<Month[]> {
  const rows = await db.usageMonth.groupBy({
    by: ['month'],
    where: { contract: { subscriberId } },
    orderBy: { month: 'desc' },
  });
  return rows.map(({ month }) => month);
}

/** The months whose calls a document bills or reports. */
export function itemisedMonthsOf({ usage, lines }: IssuedDocument): Month[] {
  const billed = lines.flatMap(({ kind, from }) => (kind === 'usage' && from ? [monthOf(from)] : []));
  return [...new Set([...usage.map(({ month }) => month), ...billed])].sort();
}

export function itemisedFileName({ buyer, month }: ItemisedBill, extension: 'pdf' | 'csv'): string {
  return `wykaz-polaczen-${buyer.ref.replace(/\W+/g, '-')}-${month}.${extension}`;
}
