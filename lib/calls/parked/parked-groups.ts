import { hash } from 'node:crypto';
import { earlier, type IsoDate, later, type Month } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { loadTariffVersions } from '@/lib/tariffs/tariff-versions';
import { refuse } from '@/lib/text/refusal';
import type { ParkedReason } from '../store/call-result';
import { type ParkedDestination, parkedDestinationOf } from './parked-destination';

interface Counted {
  /** Stays the same for as long as such calls are parked. */
  key: string;
  count: number;
  first: IsoDate;
  last: IsoDate;
}

/** Calls from a number that no contract held. */
export interface StrayGroup extends Counted {
  reason: 'unknown-number';
  number: string;
}

/** Calls to one destination that one version of a price list does not price. */
export interface UnpricedGroup extends Counted {
  reason: Exclude<ParkedReason, 'unknown-number'>;
  service: Service;
  /** Seconds of talk, or message parts. */
  quantity: number;
  tariffVersionId: number;
  tariff: Tariff;
  destination: ParkedDestination;
  numbers: string[];
}

export type ParkedGroup = StrayGroup | UnpricedGroup;

interface Row {
  reason: ParkedReason;
  /** The calling number where there is no contract, else the called one. */
  number: string;
  service: Service;
  tariffVersionId: number | null;
  count: number;
  quantity: number;
  first: Date;
  last: Date;
}

const keyOf = (...parts: (string | number)[]) => hash('sha1', parts.join('\n')).slice(0, 16);

function toGroup(row: Row, tariffs: Map<number, Tariff>): ParkedGroup {
  const { reason, number, service, tariffVersionId, count, quantity } = row;
  const counted = { count, first: warsawDate(row.first.getTime()), last: warsawDate(row.last.getTime()) };
  if (reason === 'unknown-number') return { key: keyOf(reason, number), reason, number, ...counted };
  const tariff = tariffs.get(tariffVersionId ?? 0);
  if (!tariff || !tariffVersionId) throw new Error('A parked call has no agreement.');
  const destination = parkedDestinationOf(service, number);
  const key = keyOf(reason, service, tariffVersionId, destination.key);
  return { key, reason, service, quantity, tariffVersionId, tariff, destination, numbers: [number], ...counted };
}

function absorb(group: ParkedGroup, other: ParkedGroup): void {
  group.count += other.count;
  group.first = earlier(group.first, other.first);
  group.last = later(group.last, other.last);
  if (group.reason === 'unknown-number' || other.reason === 'unknown-number') return;
  group.quantity += other.quantity;
  group.numbers.push(...other.numbers);
}

/** Every parked call is in exactly one group. The largest come first. */
export async function listParkedGroups(db: Db): Promise<ParkedGroup[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT reason, CASE WHEN reason = 'unknown-number' THEN "fromNumber" ELSE "toNumber" END AS number, service,
      "tariffVersionId", count(*)::int AS count, sum(quantity)::float8 AS quantity,
      min("answeredAt") AS first, max("answeredAt") AS last
    FROM "Call" call LEFT JOIN "Agreement" agreement ON agreement.id = call."agreementId"
    WHERE status = 'unrated' GROUP BY 1, 2, 3, 4`;
  const tariffs = await loadTariffVersions(db, [...new Set(rows.flatMap((row) => row.tariffVersionId ?? []))]);
  const groups = new Map<string, ParkedGroup>();
  for (const row of rows) {
    const group = toGroup(row, tariffs);
    const known = groups.get(group.key);
    if (known) absorb(known, group);
    else groups.set(group.key, group);
  }
  return [...groups.values()].sort((a, b) => b.count - a.count || a.key.localeCompare(b.key));
}

export async function findParkedGroup(db: Db, key: string): Promise<ParkedGroup | null> {
  return (await listParkedGroups(db)).find((group) => group.key === key) ?? null;
}

export function refuseChanged(): never {
  refuse('calls-changed', {
    en: 'These calls have changed since the page was opened. Reload it.',
    pl: 'Te połączenia zmieniły się od otwarcia strony. Odśwież ją.',
  });
}

export async function callsOfGroup(db: Db, group: ParkedGroup): Promise<Prisma.CallWhereInput> {
  const parked = { status: 'unrated', reason: group.reason } as const;
  if (group.reason === 'unknown-number') return { ...parked, fromNumber: group.number };
  const { tariffVersionId, service, numbers } = group;
  const agreements = await db.agreement.findMany({ where: { tariffVersionId }, select: { id: true } });
  return { ...parked, service, toNumber: { in: numbers }, agreementId: { in: agreements.map(({ id }) => id) } };
}

export function countParked(db: Db, upTo?: Month): Promise<number> {
  return db.call.count({ where: { status: 'unrated', month: { lte: upTo } } });
}
