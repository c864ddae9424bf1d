import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { covering } from '@/lib/db/columns';
import { networkOfMobileRange } from '@/lib/numbering/mobile-ranges';
import { kindOfNumber } from '@/lib/numbering/normalise';
import type { Network } from '@/lib/numbering/numbering-plan';
import { loadNetworks } from './load-networks';

export interface FoundNetwork {
  network: Network;
  source: 'own' | 'ported' | 'range' | 'built-in';
  operator: string | null;
  portedOn: IsoDate | null;
}

/** The network by which a call to a normalised number on a day is rated, unless its record names one. */
export async function findNetwork(db: Db, number: string, day: IsoDate): Promise<FoundNetwork | null> {
  const held = await db.numberHolding.count({ where: { number, ...covering(day) } });
  if (held > 0) return { network: 'own', source: 'own', operator: null, portedOn: null };
  const listing = (await (await loadNetworks(db)).lookUp([number]))(number, day);
  if (listing) {
    const { network, operator, portedOn } = listing;
    return { network, source: portedOn ? 'ported' : 'range', operator, portedOn };
  }
  const network = kindOfNumber(number) === 'mobile' ? networkOfMobileRange(number) : null;
  return network && { network, source: 'built-in', operator: null, portedOn: null };
}
