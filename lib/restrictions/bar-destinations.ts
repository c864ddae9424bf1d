import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { barringAddonOn } from '@/lib/contract-history/barring';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { ContractTarget } from '@/lib/contracts/change-contract';
import { orderAddon } from '@/lib/contracts/order-addon';
import { type Db, inTransaction } from '@/lib/db/client';
import { readPrefixes } from '@/lib/numbering/barred-destinations';
import { isSoldWith } from '@/lib/tariffs/fee-price';
import type { Addon } from '@/lib/tariffs/schema/offer';
import { refuse } from '@/lib/text/refusal';
import { imposeRestriction } from './impose-restriction';

export interface DestinationChoice {
  /** As typed: numbers and their beginnings. */
  numbers?: string;
  mobile?: boolean;
  abroad?: boolean;
  /** Today, and then at once, unless set. */
  from?: IsoDate;
  note?: string | null;
}

/** The add-on under which the contract's list bars chosen numbers, if it sells one. */
export function barringOnOffer(history: ContractHistory, date: IsoDate): Addon | undefined {
  const { tariff, access } = agreementOn(history, date);
  return tariff.addons.find((addon) => addon.bars === 'chosen' && isSoldWith(addon, access));
}

export function destinationsOf(choice: DestinationChoice): string[] {
  const directions = (['mobile', 'abroad'] as const).filter((direction) => choice[direction]);
  const destinations = [...directions, ...readPrefixes(choice.numbers ?? '', 'numbers')];
  if (destinations.length > 0) return destinations;
  const text = { en: 'Enter a number, or tick a direction.', pl: 'Wpisz numer albo zaznacz kierunek.' };
  return refuse('nothing-chosen', text, 'numbers');
}

/** Orders the list's add-on for it too, unless the contract has it. */
export function barDestinations(
  db: Db,
  context: Context,
  target: ContractTarget,
  choice: DestinationChoice,
): Promise<ContractHistory> {
  return inTransaction(db, async (tx) => {
    const { from = context.clock.today(), note } = choice;
    const destinations = destinationsOf(choice);
    const history = await loadHistory(tx, { id: target.contractId });
    const addon = barringOnOffer(history, from);
    if (!addon) {
      const text = {
        en: "On that day the contract's price list does not offer barring of chosen numbers.",
        pl: 'W tym dniu cennik tej umowy nie przewiduje blokady wybranych numerów.',
      };
      refuse('barring-not-offered', text, 'from');
    }
    const { revision } = barringAddonOn(history, 'chosen', from)
      ? target
      : await orderAddon(tx, context, target, { addonId: addon.id, from });
    const bar = { kind: 'destination_barred', cause: 'request', destinations, from, note } as const;
    return imposeRestriction(tx, context, { ...target, revision }, bar);
  });
}
