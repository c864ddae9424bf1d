import type { IsoDate, Period } from '@/lib/calendar/dates';
import { priceOf } from '@/lib/charges/item-price';
import {
  agreementOn,
  type ContractHistory,
  heldOn,
  isInService,
  type Restriction,
  type RestrictionCause,
  variantOn,
} from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { serviceWithRole } from '@/lib/contracts/add-purchase';
import type { Db } from '@/lib/db/client';
import type { Money } from '@/lib/money/money';
import { stopsAllCalls } from '@/lib/restrictions/restriction-names';
import { grossOn } from './gross';

export interface Block extends Period {
  contractId: number;
  contract: string;
  kind: Exclude<Restriction['kind'], 'default_bar_lifted' | 'destination_barred'>;
  cause: RestrictionCause;
  stopsAllCalls: boolean;
  /** Gross, where lifting it may cost something. */
  reconnectionFee: Money | null;
}

function reconnectionFeeOf(history: ContractHistory, today: IsoDate): Money | null {
  const service = serviceWithRole(agreementOn(history, today).tariff, 'reconnection');
  if (!service || service.price === 'quoted') return null;
  return grossOn(today, priceOf(service.name, service.price, variantOn(history, today)));
}

function blocksOf(history: ContractHistory, today: IsoDate): Block[] {
  return heldOn(history.restrictions, today).flatMap((restriction) => {
    const { kind, cause, from, until } = restriction;
    // A bar on some numbers that was asked for is a setting, not a problem.
    if (kind === 'default_bar_lifted' || kind === 'destination_barred') return [];
    if (kind === 'premium_barred' && cause === 'request') return [];
    const isTotal = stopsAllCalls(restriction);
    const mayCost = isTotal && (cause === 'arrears' || cause === 'request');
    const reconnectionFee = mayCost ? reconnectionFeeOf(history, today) : null;
    const owner = { contractId: history.id, contract: history.ref };
    return [{ ...owner, kind, cause, from, until, stopsAllCalls: isTotal, reconnectionFee }];
  });
}

/** What stops calls today, without what staff noted about it. */
export async function listBlocks(db: Db, today: IsoDate, subscriberId: number): Promise<Block[]> {
  const histories = await loadHistories(db, { subscriberId });
  return histories.filter((history) => isInService(history, today)).flatMap((history) => blocksOf(history, today));
}
