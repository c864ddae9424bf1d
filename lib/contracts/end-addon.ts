import type { Context } from '@/lib/audit/context';
import { addDays, addMonths, formatDate, type IsoDate, lastDayOf, monthOf } from '@/lib/calendar/dates';
import { type AddonOrder, agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { toDbDate, toDbPeriod } from '@/lib/db/columns';
import { ZERO } from '@/lib/money/money';
import { addonOf } from '@/lib/tariffs/find-in-tariff';
import type { Addon } from '@/lib/tariffs/schema/offer';
import { refuse } from '@/lib/text/refusal';
import { changeContract, type ContractTarget } from './change-contract';
import { entryOf, requireQuantity } from './check-input';
import { counted } from './wording';

export interface AddonEnding {
  orderId: number;
  /** The whole order, unless set. */
  quantity?: number;
  /** The last day wanted; for an add-on with a notice period, the day on which notice was given. */
  on: IsoDate;
}

export function addonOfOrder(history: ContractHistory, { addonId, from }: AddonOrder): Addon {
  return addonOf(agreementOn(history, from).tariff, addonId);
}

export function lastDayOfAddon({ noticeMonths = 0, wholeMonths }: Addon, on: IsoDate): IsoDate {
  const day = addMonths(on, noticeMonths);
  return wholeMonths ? lastDayOf(monthOf(day)) : day;
}

export function endAddon(
  db: Db,
  context: Context,
  target: ContractTarget,
  ending: AddonEnding,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const order = entryOf(history.addons, ending.orderId);
    const addon = addonOfOrder(history, order);
    const { quantity = order.quantity } = ending;
    requireQuantity(quantity, 'quantity', order.quantity);
    const lastDay = lastDayOfAddon(addon, ending.on);
    if (lastDay < order.from) {
      const text = {
        en: `${addon.name.en} starts on ${order.from}, so it cannot end on ${lastDay}.`,
        pl: `„${addon.name.pl}” zaczyna się ${formatDate(order.from)}, więc nie może skończyć się ${formatDate(lastDay)}.`,
      };
      refuse('ends-before-start', text, 'on');
    }
    if (order.until !== null && order.until <= lastDay) {
      const text = {
        en: `${addon.name.en} ends on ${order.until} already.`,
        pl: `„${addon.name.pl}” i tak kończy się ${formatDate(order.until)}.`,
      };
      refuse('ended-already', text, 'on');
    }

    await tx.addonOrder.update({ where: { id: order.id }, data: { until: toDbDate(lastDay) } });
    const since = addDays(lastDay, 1);
    if (quantity < order.quantity) {
      // What stays is a new row, whose activation is priced at nothing because the first row paid for it.
      const { addonId, quotedMonthly, until } = order;
      const rest = { addonId, quotedMonthly, quantity: order.quantity - quantity, quotedActivation: ZERO };
      await tx.addonOrder.create({ data: { ...rest, ...toDbPeriod({ from: since, until }), contractId: history.id } });
    }
    const name = counted(addon.name, quantity);
    return {
      action: 'contract.addon-ended',
      summary: {
        en: `Given up, with ${lastDay} as the last day: ${name.en}`,
        pl: `Rezygnacja, ostatni dzień ${formatDate(lastDay)}: ${name.pl}`,
      },
      before: order,
      after: { quantity, on: ending.on, lastDay },
      since,
    };
  });
}

const isRestOf = (rest: AddonOrder, whole: AddonOrder) =>
  rest.addonId === whole.addonId && whole.until === addDays(rest.from, -1) && rest.quotedActivation?.isZero() === true;

/** Until its first day is over, an order can be taken back with no notice and no fee, unless part of it was given up. */
export function isWithdrawable({ addons }: ContractHistory, order: AddonOrder, today: IsoDate): boolean {
  return order.from >= today && !addons.some((other) => isRestOf(order, other) || isRestOf(other, order));
}

export function withdrawAddon(
  db: Db,
  context: Context,
  target: ContractTarget,
  orderId: number,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const order = entryOf(history.addons, orderId);
    const name = counted(addonOfOrder(history, order).name, order.quantity);
    if (!isWithdrawable(history, order, context.clock.today())) {
      refuse('addon-running', {
        en: `${name.en} is running already; it can only be ended.`,
        pl: `„${name.pl}” już działa; można z tego tylko zrezygnować.`,
      });
    }
    await tx.addonOrder.delete({ where: { id: order.id } });
    return {
      action: 'contract.addon-withdrawn',
      summary: { en: `Order withdrawn: ${name.en}`, pl: `Wycofano zamówienie: ${name.pl}` },
      before: order,
      since: order.from,
    };
  });
}
