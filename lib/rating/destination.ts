import { type ForeignNumber, locateAbroad } from '@/lib/numbering/abroad';
import { networkOfMobileRange } from '@/lib/numbering/mobile-ranges';
import { kindOfNumber, normaliseNumber, type NumberKind } from '@/lib/numbering/normalise';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Call } from './call';

export interface Destination {
  number: string;
  kind: NumberKind;
  isLocal: boolean;
  network: Network | null;
  abroad: ForeignNumber | null;
}

/** Null when what was dialled is no telephone number. */
export function destinationOf(call: Pick<Call, 'from' | 'to' | 'network'>): Destination | null {
  const number = normaliseNumber(call.to);
  if (number === null) return null;
  const kind = kindOfNumber(number);
  return {
    number,
    kind,
    isLocal: kind === 'fixed' && normaliseNumber(call.from)?.slice(0, 2) === number.slice(0, 2),
    network: call.network ?? (kind === 'mobile' ? networkOfMobileRange(number) : null),
    abroad: kind === 'abroad' ? locateAbroad(number) : null,
  };
}

/** The countries whose rows may price the number, best first: its own, then the one whose code it shares. */
export function countriesOf(tariff: Tariff, { country, mainCountry, callingCode }: ForeignNumber): string[] {
  const followsMain = mainCountry !== country && !tariff.rules.calls.separateTerritoriesUnder.includes(callingCode);
  return [country, followsMain ? mainCountry : null].filter((each) => each !== null);
}
