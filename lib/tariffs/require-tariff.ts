import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import { refuse } from '@/lib/text/refusal';

/** The newest version of a list, or the one that is sold on a day. */
export async function requireTariff(db: Db, tariffId: string, on?: IsoDate): Promise<Tariff> {
  const tariffs = (await allTariffVersions(db)).map(({ tariff }) => tariff);
  const found = tariffs.findLast(({ id, validFrom }) => id === tariffId && validFrom <= (on ?? validFrom));
  if (found) return found;
  const known = [...new Set(tariffs.map(({ id, validFrom }) => `${id} (${validFrom})`))].join(', ');
  return refuse('tariff-unknown', {
    pl: `Nie ma cennika „${tariffId}”${on ? ` na dzień ${on}` : ''}. Dostępne: ${known}.`,
    en: `There is no tariff "${tariffId}"${on ? ` on ${on}` : ''}. There are: ${known}.`,
  });
}
