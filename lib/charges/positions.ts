import type { IsoDate } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, heldOn, isRestricted, variantOn } from '@/lib/contract-history/history';
import { countOn, numberFeeOf } from '@/lib/contract-history/holdings';
import { type Money, money, sum } from '@/lib/money/money';
import type { Variant } from '@/lib/tariffs/fee-price';
import { addonOf, planOf } from '@/lib/tariffs/find-in-tariff';
import type { Fee } from '@/lib/tariffs/schema/fields';
import { inBoth, type Text } from '@/lib/text/text';
import { type NamedPrice, priceOf, withPromotion } from './item-price';

/** Something that a contract pays for by the month, as it stands on one day. */
export interface Position extends NamedPrice {
  /** The key of its charges. */
  key: string;
  /** Tells apart positions of one key that have different quoted prices. */
  lane: string;
  quantity: number;
  wholeMonths: boolean;
  /** The list's prices, unless the price was quoted. */
  listFee: Fee | null;
}

interface Held {
  key: string;
  item: { id: string; name: Text; monthly: Fee; wholeMonths?: boolean };
  quote: Money | null;
  quantity: number;
}

function merged(entries: Held[]): Held[] {
  const lanes = new Map<string, Held>();
  for (const entry of entries) {
    const lane = laneOf(entry);
    lanes.set(lane, { ...entry, quantity: entry.quantity + (lanes.get(lane)?.quantity ?? 0) });
  }
  return [...lanes.values()];
}

const laneOf = ({ key, quote }: Held) => `${key} ${quote?.toFixed() ?? ''}`;

function heldAddons(history: ContractHistory, date: IsoDate): Held[] {
  const { tariff } = agreementOn(history, date);
  const orders = heldOn(history.addons, date).map(({ addonId, quantity, quotedMonthly }) => ({
    key: `addon:${addonId}`,
    item: addonOf(tariff, addonId),
    quote: quotedMonthly,
    quantity,
  }));
  return merged(orders).map((held) => {
    const { chargedPer } = addonOf(tariff, held.item.id);
    return chargedPer
      ? { ...held, quantity: Math.max(chargedPer.minimum, countOn(history, chargedPer.addon, date)) }
      : held;
  });
}

function heldNumbers(history: ContractHistory, date: IsoDate): Held[] {
  const agreement = agreementOn(history, date);
  const { includes } = planOf(agreement.tariff, agreement.planId);
  const holdings = heldOn(history.numbers, date);
  return agreement.tariff.numberFees.flatMap((item) => {
    const ofFee = holdings.filter((holding) => numberFeeOf(agreement, holding.class) === item);
    const lanes = merged(
      ofFee.map(({ quotedMonthly }) => ({ key: `number:${item.id}`, item, quote: quotedMonthly, quantity: 1 })),
    );
    return lanes.map((held) => {
      const included = held.quote ? 0 : (includes[item.id] ?? 0);
      return { ...held, quantity: Math.ceil(held.quantity / item.block) - included };
    });
  });
}

function heldSenderIds(history: ContractHistory, date: IsoDate): Held[] {
  const { senderIds } = agreementOn(history, date).tariff;
  if (!senderIds) return [];
  const quantity = heldOn(history.senderIds, date).length;
  return [{ key: 'sender-id', item: { ...senderIds, id: 'sender-id' }, quote: null, quantity }];
}

function whileSuspended(history: ContractHistory, date: IsoDate, variant: Variant, plan: NamedPrice): NamedPrice {
  const rule = agreementOn(history, date).tariff.suspension.find(
    ({ access }) => (access ?? variant.access) === variant.access,
  );
  if (!rule || !isRestricted(history, 'suspended_by_wish', date)) return plan;
  return {
    name: { en: "Suspension at the subscriber's wish", pl: 'Zawieszenie usługi na życzenie' },
    price: rule.perNumber
      ? money(rule.perNumber.net).times(heldOn(history.numbers, date).length)
      : plan.price.times(rule.percentOfFee ?? 100).div(100),
  };
}

/** The plan first, then add-ons, numbers and sender IDs beyond what the plan includes. */
export function positionsOn(history: ContractHistory, date: IsoDate): Position[] {
  const { tariff, planId } = agreementOn(history, date);
  const variant = variantOn(history, date);
  const plan = planOf(tariff, planId);
  const name = inBoth((locale) => `${locale === 'pl' ? 'Abonament' : 'Subscription'} ${plan.name[locale]}`);
  const all: Held[] = [
    { key: 'plan', item: { id: 'plan', name, monthly: plan.monthly }, quote: null, quantity: 1 },
    ...heldAddons(history, date),
    ...heldNumbers(history, date),
    ...heldSenderIds(history, date),
  ];
  return all
    .filter(({ quantity }) => quantity > 0)
    .map((held) => {
      const { key, item, quote, quantity } = held;
      const regular = { name: item.name, price: priceOf(item.name, item.monthly, variant, quote) };
      const priced = withPromotion(history, item.id, date, regular);
      return {
        ...(key === 'plan' ? whileSuspended(history, date, variant, priced) : priced),
        key,
        lane: laneOf(held),
        quantity,
        wholeMonths: item.wholeMonths ?? false,
        listFee: quote ? null : item.monthly,
      };
    });
}

/** Net, for a whole month as the contract stands on that day. */
export function monthlyFeeOn(history: ContractHistory, date: IsoDate): Money {
  return sum(positionsOn(history, date).map(({ price, quantity }) => price.times(quantity)));
}
