import type { Context } from '@/lib/audit/context';
import { type IsoDate, later } from '@/lib/calendar/dates';
import { priceOf } from '@/lib/charges/item-price';
import { type ContractHistory, heldOn, isInService, variantOn } from '@/lib/contract-history/history';
import { countOn, firstDayOfAddon } from '@/lib/contract-history/holdings';
import { newBreaches } from '@/lib/contracts/check-history';
import { draftAddonOrder, orderAddon } from '@/lib/contracts/order-addon';
import { orderableAddons } from '@/lib/contracts/orderable-addons';
import { type Db, inTransaction, rehearse } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { Money } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { fileRequest } from '@/lib/requests/file-request';
import { stopsAllCalls } from '@/lib/restrictions/restriction-names';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { grossOn } from './gross';
import { findOwnHistory, hasEnded, type OwnContract, requireOwnRunning } from './own';
import { type OrderQuote, quoteOrder } from './quote-order';

/** Prices are gross. */
export interface Pack {
  id: string;
  name: Text;
  monthly: Money;
  activation: Money;
  startsOn: IsoDate;
  noticeMonths: number | null;
}

export interface PackOrder extends OwnContract {
  packId: string;
  /** The revision on which the price was shown. */
  revision: number;
}

function breaksItsList(history: ContractHistory, addonId: string, day: IsoDate): boolean {
  const addons = [...history.addons, { id: 0, ...draftAddonOrder(history, { addonId }, day) }];
  return newBreaches(history, { ...history, addons }).length > 0;
}

/** Add-ons that bring minutes or messages at a printed price, and that this contract may have. */
function packsFor(history: ContractHistory, today: IsoDate): Pack[] {
  const day = later(today, history.start);
  return orderableAddons(history, today).flatMap(({ addon }) => {
    const { id, name, bundle, monthly, activation, chargedPer, noticeMonths = null } = addon;
    const startsOn = firstDayOfAddon(addon, day);
    if (!bundle || monthly === 'quoted' || activation === 'quoted' || !isInService(history, startsOn)) return [];
    if (breaksItsList(history, id, day)) return [];
    const units = chargedPer ? countOn(history, chargedPer.addon, startsOn) : 1;
    const price = (fee: typeof monthly, quantity: number) =>
      grossOn(startsOn, priceOf(name, fee, variantOn(history, startsOn)).times(quantity));
    return [{ id, name, monthly: price(monthly, units), activation: price(activation, 1), startsOn, noticeMonths }];
  });
}

/** Someone who is behind with payments, or blocked, gets no more credit without a person's say. */
async function needsApproval(db: Db, today: IsoDate, history: ContractHistory): Promise<boolean> {
  if (heldOn(history.restrictions, today).some(stopsAllCalls)) return true;
  return (await loadBalance(db, today, history.subscriberId)).overdue.gt(0);
}

export async function listPacks(db: Db, today: IsoDate, own: OwnContract) {
  const history = await findOwnHistory(db, own);
  if (!history || hasEnded(history, today)) return null;
  const { ref, revision } = history;
  return { ref, revision, packs: packsFor(history, today), needsApproval: await needsApproval(db, today, history) };
}

async function requirePack(db: Db, today: IsoDate, order: PackOrder) {
  const history = await requireOwnRunning(db, today, order);
  const pack =
    packsFor(history, today).find(({ id }) => id === order.packId) ??
    refuse('pack-not-offered', {
      en: 'This pack cannot be ordered on this contract.',
      pl: 'Tego pakietu nie można zamówić na tej umowie.',
    });
  return { history, pack };
}

export async function quotePack(db: Db, context: Context, order: PackOrder): Promise<OrderQuote> {
  const { pack } = await requirePack(db, context.clock.today(), order);
  return quoteOrder(db, context, order.subscriberId, (tx) => orderAddon(tx, context, order, { addonId: pack.id }));
}

export function orderPack(db: Db, context: Context, order: PackOrder): Promise<'ordered' | 'requested'> {
  return inTransaction(db, async (tx) => {
    const [today, { subscriberId, contractId }] = [context.clock.today(), order];
    await lock(tx, 'rating');
    const { history, pack } = await requirePack(tx, today, order);
    const place = () => orderAddon(tx, context, order, { addonId: pack.id });
    if (!(await needsApproval(tx, today, history))) {
      await place();
      return 'ordered';
    }
    await rehearse(tx, place);
    await fileRequest(tx, context, { subscriberId, contractId, kind: 'pack', item: pack.id, subject: pack.name });
    return 'requested';
  });
}
