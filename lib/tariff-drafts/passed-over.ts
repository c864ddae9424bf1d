import type { Db } from '@/lib/db/client';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { allTariffVersions, checksumOf } from '@/lib/tariffs/tariff-versions';

/** Shipped files that were not taken in, because the operator has published over their id or their plans. */
export async function listPassedOver(db: Db): Promise<Tariff[]> {
  const stored = new Set((await allTariffVersions(db)).map(({ tariff }) => checksumOf(tariff)));
  return shippedTariffs().filter((shipped) => !stored.has(checksumOf(shipped)));
}
