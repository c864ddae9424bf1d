import { createHash } from 'node:crypto';
import type { IsoDate } from '@/lib/calendar/dates';
import { remember } from '@/lib/collections/remember';
import type { Db } from '@/lib/db/client';
import { toDbDate, toJson } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import { type Tariff, tariffSchema } from './schema/tariff';
import { shippedTariffs } from './tariff-files';

export interface TariffVersion {
  id: number;
  tariff: Tariff;
}

export interface StoredVersion extends TariffVersion {
  /** Null for a shipped file. */
  publishedBy: string | null;
}

// A version never changes, and its compiled rates hang on the object, so each is parsed once.
const byChecksum = new Map<string, Tariff>();

export const checksumOf = remember((tariff: Tariff) =>
  createHash('sha256').update(JSON.stringify(tariff)).digest('hex'),
);

/** Gives the version's id. Storing the same tariff again adds nothing. */
export async function storeTariffVersion(
  db: Db,
  tariff: Tariff,
  origin?: { publishedBy: string; isAside?: boolean },
): Promise<number> {
  const checksum = checksumOf(tariff);
  const find = { where: { checksum }, select: { id: true } };
  const stored = await db.tariffVersion.findUnique(find);
  if (stored) return stored.id;
  const data = { tariffId: tariff.id, validFrom: toDbDate(tariff.validFrom), definition: toJson(tariff), checksum };
  await db.tariffVersion.createMany({ data: { ...data, ...origin }, skipDuplicates: true });
  return (await db.tariffVersion.findUniqueOrThrow(find)).id;
}

/** Asks the database only the first time. */
export async function loadTariffVersion(db: Db, { id, checksum }: { id: number; checksum: string }): Promise<Tariff> {
  const tariff =
    byChecksum.get(checksum) ??
    tariffSchema.parse((await db.tariffVersion.findUniqueOrThrow({ where: { id } })).definition);
  byChecksum.set(checksum, tariff);
  return tariff;
}

/** Oldest first. Of one list's versions of one date, the last is the one that is sold. */
async function readVersions(db: Db, where: Prisma.TariffVersionWhereInput) {
  const rows = await db.tariffVersion.findMany({
    where,
    select: { id: true, checksum: true, publishedBy: true },
    orderBy: [{ validFrom: 'asc' }, { isAside: 'desc' }, { id: 'asc' }],
  });
  const versions = [];
  for (const row of rows) versions.push({ ...row, tariff: await loadTariffVersion(db, row) });
  return versions;
}

/** By id, oldest first. */
export async function loadTariffVersions(db: Db, ids?: number[]): Promise<Map<number, Tariff>> {
  return new Map((await readVersions(db, { id: ids && { in: ids } })).map(({ id, tariff }) => [id, tariff]));
}

export function sharedPlans(one: Tariff, other: Tariff): string[] {
  return one.plans.map(({ id }) => id).filter((id) => other.plans.some((plan) => plan.id === id));
}

/**
 * Every version, oldest first, after storing those shipped files that the database has not yet seen. A list that the
 * operator has published or mended is the operator's from then on: no shipped file takes its id or its plans' ids.
 */
export async function allTariffVersions(db: Db): Promise<StoredVersion[]> {
  const versions = await readVersions(db, {});
  const operators = versions.filter(({ publishedBy }) => publishedBy !== null).map(({ tariff }) => tariff);
  const unseen = shippedTariffs().filter(
    (shipped) =>
      !versions.some(({ checksum }) => checksum === checksumOf(shipped)) &&
      !operators.some((own) => own.id === shipped.id || sharedPlans(own, shipped).length > 0),
  );
  for (const tariff of unseen) await storeTariffVersion(db, tariff);
  return unseen.length > 0 ? readVersions(db, {}) : versions;
}

/** The version of each list that is sold on a day. */
export function versionsInForce<Version extends TariffVersion>(versions: Version[], day: IsoDate): Version[] {
  const begun = versions.filter(({ tariff }) => tariff.validFrom <= day);
  return [...new Map(begun.map((version) => [version.tariff.id, version])).values()];
}

/** The versions of one list and date, which mend one another. */
export function versionsDatedAs<Version extends TariffVersion>(versions: Version[], of: Tariff): Version[] {
  return versions.filter(({ tariff }) => tariff.id === of.id && tariff.validFrom === of.validFrom);
}

/** The version that a contract signed on a day is put on. One signed before them all takes the oldest. */
export function versionForPlan(versions: TariffVersion[], planId: string, signed: IsoDate): TariffVersion | undefined {
  const selling = versions.filter(({ tariff }) => tariff.plans.some(({ id }) => id === planId));
  const oldest = selling[0]?.tariff.validFrom;
  return selling.findLast(({ tariff }) => tariff.validFrom <= signed || tariff.validFrom === oldest);
}
