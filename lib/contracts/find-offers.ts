import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { allTariffVersions, versionsInForce } from '@/lib/tariffs/tariff-versions';
import { type Offer, offerOf } from './offers';

/** The newest version of each list that is in force on a day and open to this kind of subscriber. */
export async function findOffers(db: Db, day: IsoDate, kind: 'business' | 'consumer'): Promise<Offer[]> {
  const inForce = versionsInForce(await allTariffVersions(db), day).map(({ tariff }) => tariff);
  return inForce.filter(({ customers }) => customers === 'any' || customers === kind).map(offerOf);
}
