import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { allTariffVersions, type StoredVersion, versionsDatedAs, versionsInForce } from '@/lib/tariffs/tariff-versions';
import { countContractsOn, type Reach, reachOf } from './reach';

export interface ListedVersion extends StoredVersion {
  /** Among the versions of its list and date, from 1. */
  serial: number;
  state: 'on-sale' | 'upcoming' | 'superseded';
}

function listed(version: StoredVersion, versions: StoredVersion[], today: IsoDate): ListedVersion {
  const siblings = versionsDatedAs(versions, version.tariff);
  const isUpcoming = version.tariff.validFrom > today && siblings.at(-1) === version;
  return {
    ...version,
    serial: siblings.filter(({ id }) => id <= version.id).length,
    state: versionsInForce(versions, today).includes(version) ? 'on-sale' : isUpcoming ? 'upcoming' : 'superseded',
  };
}

/** By list, newest first, each with the number of contracts that are or were on it. */
export async function listVersions(db: Db, today: IsoDate): Promise<(ListedVersion & { contracts: number })[]> {
  const versions = await allTariffVersions(db);
  const counts = await db.$queryRaw<{ id: number; contracts: number }[]>`
    SELECT "tariffVersionId" AS id, count(DISTINCT "contractId")::int AS contracts FROM "Agreement" GROUP BY 1`;
  return versions
    .map((version) => ({
      ...listed(version, versions, today),
      contracts: counts.find(({ id }) => id === version.id)?.contracts ?? 0,
    }))
    .reverse()
    .sort((a, b) => a.tariff.id.localeCompare(b.tariff.id));
}

export async function findVersion(db: Db, today: IsoDate, id: number): Promise<ListedVersion | null> {
  const versions = await allTariffVersions(db);
  const version = versions.find((each) => each.id === id);
  return version ? listed(version, versions, today) : null;
}

export interface VersionReach extends Reach {
  contracts: number;
  /** Contracts on the versions that the reach names. */
  elsewhere: number;
  /** Another version of its date is sold in its place. */
  isMended: boolean;
  /** The first month in which the contracts that a mend can take over have parked calls. */
  parkedSince: Month | null;
}

async function firstParkedMonth(db: Db, versionIds: number[]): Promise<Month | null> {
  const contract = { agreements: { some: { tariffVersionId: { in: versionIds } } } };
  const first = await db.usageMonth.findFirst({
    where: { summary: { path: ['unrated'], gt: 0 }, contract },
    select: { month: true },
    orderBy: { month: 'asc' },
  });
  return first?.month ?? null;
}

export async function findVersionReach(db: Db, { id, tariff }: ListedVersion): Promise<VersionReach> {
  const versions = await allTariffVersions(db);
  const siblings = versionsDatedAs(versions, tariff);
  const isMended = siblings.at(-1)?.id !== id;
  const others = versions.filter(
    (other) => other.id !== id && !(isMended && other.id > id && siblings.includes(other)),
  );
  const reach = reachOf(tariff, others);
  return {
    ...reach,
    isMended,
    contracts: await countContractsOn(db, [id]),
    elsewhere: await countContractsOn(db, reach.versionIds),
    parkedSince: reach.kind === 'mend' ? await firstParkedMonth(db, reach.versionIds) : null,
  };
}
