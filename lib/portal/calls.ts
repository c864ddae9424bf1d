import type { Month } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { type CallFilters, findCall, listCalls, type ListedCall } from '@/lib/calls/list-calls';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { type Money, roundToGrosz, ZERO } from '@/lib/money/money';
import type { Paged } from '@/lib/paging/paging';
import type { ExplanationLine } from '@/lib/rating/explain';
import { grossOn } from './gross';

/** Why it costs what it does, in one word. */
export type PriceReason = 'bundle' | 'partBundle' | 'free' | 'priceList' | 'byHand' | 'waived' | 'pending';

type Shown = 'id' | 'month' | 'answeredAt' | 'fromNumber' | 'toNumber' | 'sender' | 'service' | 'quantity' | 'kind';

export interface OwnCall extends Pick<ListedCall, Shown> {
  /** Null until it has a price. */
  gross: Money | null;
  reason: PriceReason;
}

export interface ExplainedCall extends OwnCall {
  /** With `vat`, they add up to the price. */
  working: ExplanationLine[];
  /** Null where the list's prices include it. */
  vat: Money | null;
}

/** As on the itemised bill: answered calls, less those to emergency numbers and helplines. */
const SHOWN: Prisma.CallWhereInput = {
  quantity: { gt: 0 },
  OR: [{ category: null }, { category: { not: 'free' } }, { charge: { not: 0 } }],
};

function reasonOf({ status, price, usedBundle }: ListedCall): PriceReason {
  if (status === 'written_off') return 'waived';
  if (status === 'unrated' || !price) return 'pending';
  if (status === 'priced_by_hand') return 'byHand';
  if (price.value.isZero()) return usedBundle ? 'bundle' : 'free';
  return usedBundle ? 'partBundle' : 'priceList';
}

function toOwn(call: ListedCall): OwnCall {
  const { id, month, answeredAt, fromNumber, toNumber, sender, service, quantity, kind, price } = call;
  const reason = reasonOf(call);
  const priced = price && grossOn(warsawDate(answeredAt.getTime()), price.value, price.basis);
  const gross = reason === 'waived' ? ZERO : reason === 'pending' ? null : priced;
  return { id, month, answeredAt, fromNumber, toNumber, sender, service, quantity, kind, gross, reason };
}

/** By contract and never by number, since a number may once have been someone else's. */
export async function listOwnCalls(
  db: Db,
  subscriberId: number,
  { number, from, until, page, paid }: Pick<CallFilters, 'number' | 'from' | 'until' | 'page'> & { paid?: boolean },
): Promise<Paged<OwnCall>> {
  const among = paid ? { ...SHOWN, charge: { gt: 0 } } : SHOWN;
  const calls = await listCalls(db, { number, from, until, page, subscriberId, among });
  return { ...calls, rows: calls.rows.map(toOwn) };
}

/** Each line is what it adds to the rounded running sum, so they still add up to the price. */
function inWholeGrosze(lines: ExplanationLine[]): ExplanationLine[] {
  let total = ZERO;
  return lines.flatMap((line) => {
    if (line.amount === null) return [line];
    const before = total;
    total = total.plus(line.amount);
    const amount = roundToGrosz(total).minus(roundToGrosz(before));
    return line.kind === 'rounding' && amount.isZero() ? [] : [{ ...line, amount }];
  });
}

export async function explainOwnCall(
  db: Db,
  subscriberId: number,
  { id, month }: { id: string; month: Month },
): Promise<ExplainedCall | null> {
  const contracts = await db.contract.findMany({ where: { subscriberId }, select: { id: true } });
  const where = { ...SHOWN, id, month, contractId: { in: contracts.map((contract) => contract.id) } };
  const call = (await db.call.count({ where })) > 0 ? await findCall(db, { id, month }) : null;
  if (!call) return null;
  const own = toOwn(call);
  if (call.status !== 'rated' || !call.price || !own.gross) return { ...own, working: [], vat: null };
  const vat = own.gross.minus(call.price.value);
  return { ...own, working: inWholeGrosze(call.explanation), vat: vat.isZero() ? null : vat };
}
