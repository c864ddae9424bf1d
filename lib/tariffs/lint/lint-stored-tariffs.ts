import type { Db } from '@/lib/db/client';
import { allTariffVersions } from '../tariff-versions';
import type { LintResult } from './lint-source';
import { lintTariff } from './lint-tariff';

/** The newest version of each tariff that the operator has published. Older ones can no longer be mended. */
export async function lintStoredTariffs(db: Db): Promise<LintResult[]> {
  const newest = new Map((await allTariffVersions(db)).map((version) => [version.tariff.id, version]));
  return [...newest.values()]
    .filter(({ publishedBy }) => publishedBy !== null)
    .map(({ tariff }) => ({ tariff, findings: lintTariff(tariff) }));
}
