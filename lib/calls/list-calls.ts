import { addDays, type IsoDate, type Month, monthOf } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import type { Call, CallStatus, Prisma } from '@/lib/db/generated/client';
import { type Basis, fromGrosze, type Money } from '@/lib/money/money';
import { kindOfNumber, normaliseNumber } from '@/lib/numbering/normalise';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { ExplanationLine } from '@/lib/rating/explain';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import type { Category, Service } from '@/lib/tariffs/schema/rates';
import type { Text } from '@/lib/text/text';
import { explainStoredCall } from './explain-stored-call';
import { findLatestAnswer } from './find-latest-answer';
import { PARKED_REASONS, type ParkedReason } from './store/call-result';

export interface CallFilters {
  /** Calling or called: a whole number in any spelling, or some of its digits. */
  number?: string;
  from?: IsoDate;
  until?: IsoDate;
  status?: CallStatus;
  subscriberId?: number;
  importId?: number;
  /** It sorts all that match, so narrow it to a subscriber. */
  isDearestFirst?: boolean;
  /** Any further condition. */
  among?: Prisma.CallWhereInput;
  page: number;
}

type CopiedColumns = 'id' | 'month' | 'importId' | 'line' | 'answeredAt' | 'fromNumber' | 'toNumber' | 'status';

export interface ListedCall extends Pick<Call, CopiedColumns | 'quantity' | 'sender' | 'decision'> {
  service: Service;
  contract: { id: number; ref: string; subscriber: { id: number; name: string } } | null;
  kind: Text | null;
  price: { value: Money; basis: Basis } | null;
  parkedBecause: Text | null;
  usedBundle: boolean;
  /** Made despite a block or a bar. */
  wasBarred: boolean;
}

async function toListed(db: Db, calls: Call[]): Promise<ListedCall[]> {
  const contracts = await db.contract.findMany({
    where: { id: { in: calls.flatMap(({ contractId }) => contractId ?? []) } },
    select: { id: true, ref: true, subscriber: { select: { id: true, name: true } } },
  });
  return calls.map(({ contractId, category, charge, basis, reason, bundleUse, barredBy, ...call }) => ({
    ...call,
    service: call.service as Service,
    contract: contracts.find(({ id }) => id === contractId) ?? null,
    kind: category === null ? null : CATEGORY_NAMES[category as Category],
    price: charge === null || basis === null ? null : { value: fromGrosze(charge), basis: basis as Basis },
    parkedBecause: call.status === 'unrated' ? PARKED_REASONS[reason as ParkedReason] : null,
    usedBundle: Object.keys(bundleUse ?? {}).length > 0,
    wasBarred: barredBy !== null,
  }));
}

function matchingNumber(typed: string): Prisma.CallWhereInput[] {
  const whole = normaliseNumber(typed);
  // A few digits may be a short number, such as 999, or a part of a longer one.
  const part = whole === null || kindOfNumber(whole) === 'short' ? containing(typed.replace(/[\s\-()]/g, '')) : null;
  return [whole, part].flatMap((match) => (match === null ? [] : [{ fromNumber: match }, { toNumber: match }]));
}

async function toWhere(db: Db, filters: CallFilters): Promise<Prisma.CallWhereInput> {
  const { number, from, until, status, subscriberId, importId, among } = filters;
  const contracts = subscriberId && (await db.contract.findMany({ where: { subscriberId }, select: { id: true } }));
  const midnight = (date: IsoDate) => new Date(startOfWarsawDay(date));
  return {
    status,
    importId,
    AND: among,
    contractId: contracts ? { in: contracts.map(({ id }) => id) } : undefined,
    // The months spare PostgreSQL the other partitions.
    month: { gte: from && monthOf(from), lte: until && monthOf(until) },
    answeredAt: {
      gte: from && midnight(from),
      lt: until && midnight(addDays(until, 1)),
      lte: importId ? undefined : ((await findLatestAnswer(db)) ?? new Date(0)),
    },
    OR: number ? matchingNumber(number) : undefined,
  };
}

/** Newest first, unless told otherwise; those of one import in the order of its file. */
function orderOf({ importId, isDearestFirst }: CallFilters): Prisma.CallOrderByWithRelationInput[] {
  if (importId) return [{ line: 'asc' }];
  const newest = [{ answeredAt: 'desc' }, { id: 'asc' }] as const;
  return isDearestFirst ? [{ charge: { sort: 'desc', nulls: 'last' } }, ...newest] : [...newest];
}

export async function listCalls(db: Db, filters: CallFilters): Promise<Paged<ListedCall>> {
  const where = await toWhere(db, filters);
  const orderBy = orderOf(filters);
  return readPage(filters.page, async (window) => toListed(db, await db.call.findMany({ where, orderBy, ...window })));
}

export async function findCall(
  db: Db,
  key: { id: string; month: Month },
): Promise<(ListedCall & { explanation: ExplanationLine[] }) | null> {
  const explained = await explainStoredCall(db, key);
  if (!explained) return null;
  const [call] = await toListed(db, [explained.call]);
  return call ? { ...call, explanation: explained.lines } : null;
}
