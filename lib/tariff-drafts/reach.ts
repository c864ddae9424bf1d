import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { type TariffVersion, versionsDatedAs } from '@/lib/tariffs/tariff-versions';

/** Where a tariff stands among the versions of its list, and so which contracts it can reach. */
export interface Reach {
  /** A `mend` has the date of an earlier version, whose contracts can be moved to it. */
  kind: 'first' | 'new-version' | 'mend';
  /** The version that it takes over from. */
  previous: TariffVersion | null;
  /** No version has an earlier date, so it also takes contracts that were signed before its own. */
  isOldest: boolean;
  /** The day on which a later version takes over from it. */
  supersededOn: IsoDate | null;
  /** The versions whose contracts it concerns: those that it mends, or else all the earlier ones of its list. */
  versionIds: number[];
}

/** `others` are all versions but the tariff's own, oldest first. */
export function reachOf(tariff: Tariff, others: TariffVersion[]): Reach {
  const ofList = others.filter((version) => version.tariff.id === tariff.id);
  const mended = versionsDatedAs(ofList, tariff);
  const earlier = ofList.filter((version) => version.tariff.validFrom <= tariff.validFrom);
  return {
    kind: earlier.length === 0 ? 'first' : mended.length > 0 ? 'mend' : 'new-version',
    previous: earlier.at(-1) ?? null,
    isOldest: earlier.length === mended.length,
    supersededOn: ofList.find((version) => version.tariff.validFrom > tariff.validFrom)?.tariff.validFrom ?? null,
    versionIds: (mended.length > 0 ? mended : earlier).map(({ id }) => id),
  };
}

export function countContractsOn(db: Db, versionIds: number[]): Promise<number> {
  return db.contract.count({ where: { agreements: { some: { tariffVersionId: { in: versionIds } } } } });
}
