import type { Context } from '@/lib/audit/context';
import { addDays, formatDate, type IsoDate, later } from '@/lib/calendar/dates';
import { type AddonOrder, agreementOn, type ContractHistory, type Quotes } from '@/lib/contract-history/history';
import { firstDayOfAddon } from '@/lib/contract-history/holdings';
import type { Db } from '@/lib/db/client';
import { toDbPeriod } from '@/lib/db/columns';
import { addonOf } from '@/lib/tariffs/find-in-tariff';
import { changeContract, type ContractTarget } from './change-contract';
import { requireInService, requireQuantity, requireQuoteIfQuoted } from './check-input';
import { counted } from './wording';

export interface AddonRequest extends Partial<Quotes> {
  addonId: string;
  /** On top of what the plan includes. One, unless set. */
  quantity?: number;
  /** The day it is ordered for: today, or the start of service. A whole-month pack starts on the first 1st from then. */
  from?: IsoDate;
}

/** The order as it would be stored. It stops where an annex already signed moves to a list that lacks the add-on. */
export function draftAddonOrder(
  history: ContractHistory,
  request: AddonRequest,
  orderedFor: IsoDate,
): Omit<AddonOrder, 'id'> {
  const { addonId, quantity = 1, quotedMonthly = null, quotedActivation = null } = request;
  const addon = addonOf(agreementOn(history, orderedFor).tariff, addonId);
  const from = firstDayOfAddon(addon, orderedFor);
  requireQuantity(quantity, 'quantity');
  requireInService(history, orderedFor, 'from');
  requireInService(history, from, 'from');
  requireQuoteIfQuoted(addon.name, addon.monthly, quotedMonthly, 'quotedMonthly');
  requireQuoteIfQuoted(addon.name, addon.activation, quotedActivation, 'quotedActivation');
  const move = history.agreements.find(
    (each) => each.from > from && !each.tariff.addons.some(({ id }) => id === addonId),
  );
  return { addonId, quantity, from, until: move ? addDays(move.from, -1) : null, quotedMonthly, quotedActivation };
}

export function orderAddon(
  db: Db,
  context: Context,
  target: ContractTarget,
  request: AddonRequest,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const orderedFor = request.from ?? later(context.clock.today(), history.start);
    const order = draftAddonOrder(history, request, orderedFor);
    await tx.addonOrder.create({ data: { ...order, ...toDbPeriod(order), contractId: history.id } });
    const name = counted(addonOf(agreementOn(history, orderedFor).tariff, order.addonId).name, order.quantity);
    return {
      action: 'contract.addon-ordered',
      summary: {
        en: `Ordered from ${order.from}: ${name.en}`,
        pl: `Zamówiono od ${formatDate(order.from)}: ${name.pl}`,
      },
      after: order,
      since: order.from,
    };
  });
}
