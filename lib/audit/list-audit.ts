import { addDays, type IsoDate } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import { type AuditEntry, Prisma } from '@/lib/db/generated/client';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import { fold } from '@/lib/text/fold';
import type { Text } from '@/lib/text/text';
import { describeChanges, type FieldChange } from './describe-changes';
import { type AuditKind, kindOfAction } from './kinds';
import { nameIds } from './name-ids';

export interface AuditFilters {
  /** All of them must be in what happened, or in a value before or after. */
  words?: string;
  /** Part of the name of who did it. */
  actor?: string;
  kind?: AuditKind;
  from?: IsoDate;
  until?: IsoDate;
  subscriberId?: number;
  /** Part of a subscriber's name, reference or NIP. */
  about?: string;
}

export interface ListedEntry extends Pick<AuditEntry, 'id' | 'at' | 'actor' | 'action'> {
  kind: AuditKind;
  summary: Text;
  subscriber: { id: number; ref: string; name: string } | null;
  contract: { id: number; ref: string } | null;
  changes: FieldChange[];
}

const BATCH = 2_000;
const like = (text: string) => `%${containing(text).contains}%`;

/** Hops along the index from one value to the next, rather than reading every row. */
async function valuesOf(db: Db, name: 'actor' | 'action'): Promise<string[]> {
  const column = Prisma.raw(name);
  const rows = await db.$queryRaw<{ value: string }[]>`
    WITH RECURSIVE found(value) AS (
      SELECT min(${column}) FROM "AuditEntry"
      UNION ALL
      SELECT (SELECT min(${column}) FROM "AuditEntry" WHERE ${column} > value) FROM found WHERE value IS NOT NULL
    )
    SELECT value FROM found WHERE value IS NOT NULL`;
  return rows.map(({ value }) => value);
}

async function conditionsOf(db: Db, filters: AuditFilters): Promise<Prisma.Sql> {
  const { words, actor, kind, from, until, subscriberId, about } = filters;
  const midnight = (date: IsoDate) => new Date(startOfWarsawDay(date));
  const actions = kind && (await valuesOf(db, 'action')).filter((action) => kindOfAction(action) === kind);
  const actors = actor && (await valuesOf(db, 'actor')).filter((name) => fold(name).includes(fold(actor)));
  // Looked up first: given the ids, PostgreSQL reads their entries and not the whole trail.
  const named =
    about && (await db.subscriber.findMany({ where: { searchText: containing(fold(about)) }, select: { id: true } }));
  // JSON holds a quote or a backslash with a backslash before it.
  const asStored = (word: string) => JSON.stringify(word).slice(1, -1);
  const conditions = [
    actors && Prisma.sql`actor = ANY(${actors}::text[])`,
    actions && Prisma.sql`action = ANY(${actions}::text[])`,
    from && Prisma.sql`at >= ${midnight(from)}`,
    until && Prisma.sql`at < ${midnight(addDays(until, 1))}`,
    subscriberId && Prisma.sql`"subscriberId" = ${subscriberId}`,
    named && Prisma.sql`"subscriberId" = ANY(${named.map(({ id }) => id)}::int[])`,
    ...(words?.match(/\S+/g) ?? []).map(
      (word) => Prisma.sql`concat(summary, before, after) ILIKE ${like(asStored(word))}`,
    ),
  ];
  return Prisma.join([Prisma.sql`true`, ...conditions.filter((each) => typeof each === 'object')], ' AND ');
}

async function read(db: Db, where: Prisma.Sql, { skip, take }: { skip: number; take: number }): Promise<ListedEntry[]> {
  const entries = await db.$queryRaw<AuditEntry[]>`
    SELECT * FROM "AuditEntry" WHERE ${where} ORDER BY at DESC, id DESC OFFSET ${skip} LIMIT ${take}`;
  const among = (ids: (number | null)[]) => ({ id: { in: [...new Set(ids)].filter((id) => id !== null) } });
  const [subscribers, contracts, nameOf] = await Promise.all([
    db.subscriber.findMany({
      where: among(entries.map(({ subscriberId }) => subscriberId)),
      select: { id: true, ref: true, name: true },
    }),
    db.contract.findMany({
      where: among(entries.map(({ contractId }) => contractId)),
      select: { id: true, ref: true },
    }),
    nameIds(db, entries),
  ]);
  return entries.map(({ id, at, actor, action, summary, subscriberId, contractId, before, after }) => ({
    ...{ id, at, actor, action },
    kind: kindOfAction(action),
    summary: summary as Text,
    subscriber: subscribers.find((subscriber) => subscriber.id === subscriberId) ?? null,
    contract: contracts.find((contract) => contract.id === contractId) ?? null,
    changes: describeChanges(before, after, nameOf),
  }));
}

/** Newest first. */
export async function listAudit(db: Db, filters: AuditFilters & { page: number }): Promise<Paged<ListedEntry>> {
  const where = await conditionsOf(db, filters);
  return readPage(filters.page, (window) => read(db, where, window));
}

/** All that `listAudit` would page through, a batch at a time. */
export async function* auditBatches(db: Db, filters: AuditFilters): AsyncGenerator<ListedEntry[]> {
  const wanted = await conditionsOf(db, filters);
  for (let where = wanted; ;) {
    const batch = await read(db, where, { skip: 0, take: BATCH });
    yield batch;
    const last = batch[BATCH - 1];
    if (!last) return;
    where = Prisma.sql`${wanted} AND (at, id) < (${last.at}, ${last.id})`;
  }
}
