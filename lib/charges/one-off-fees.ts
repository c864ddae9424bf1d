import { type IsoDate, later, monthOf } from '@/lib/calendar/dates';
import { agreementOn, changeDays, type ContractHistory, isInService, variantOn } from '@/lib/contract-history/history';
import { countOn, numberFeeOf } from '@/lib/contract-history/holdings';
import { type Money, money, roundToGrosz, ZERO } from '@/lib/money/money';
import { addonOf, planOf, serviceOf } from '@/lib/tariffs/find-in-tariff';
import type { Fee as ListFee } from '@/lib/tariffs/schema/fields';
import { inBoth, type Text } from '@/lib/text/text';
import { type NamedPrice, priceOf, withPromotion } from './item-price';
import type { Fee } from './monthly-fees';

/** Something switched on, which the list may charge for once. */
export interface Activation {
  key: string;
  name: Text;
  date: IsoDate;
  fee: ListFee;
  quote: Money | null;
  quantity: number;
}

/** Paid for the highest count so far, so that one removed and added again is not activated twice. */
function* activationsBeyondCount(history: ContractHistory): Generator<Activation> {
  let highest = 0;
  for (const date of changeDays(history).filter((day) => isInService(history, day))) {
    const { tariff, planId } = agreementOn(history, date);
    const rule = planOf(tariff, planId).activationPer;
    if (!rule) continue;
    const count = countOn(history, rule.addon, date);
    const quantity = count - Math.max(highest, rule.above);
    highest = Math.max(highest, count);
    const item = addonOf(tariff, rule.addon).name;
    const name = { en: `${item.en}, beyond ${rule.above}`, pl: `${item.pl}, powyżej ${rule.above}` };
    if (quantity > 0) yield { key: `activation:beyond:${date}`, name, date, fee: rule.prices, quote: null, quantity };
  }
}

export function* activationsOf(history: ContractHistory): Generator<Activation> {
  const begun = <Entry extends { from: IsoDate }>(entries: Entry[]) =>
    entries.filter(({ from }) => isInService(history, from));
  if (isInService(history, history.start)) {
    const { tariff, planId } = history.agreements[0];
    const { name, activation } = planOf(tariff, planId);
    yield { key: 'activation', name, date: history.start, fee: activation, quote: null, quantity: 1 };
  }
  yield* activationsBeyondCount(history);
  for (const { id, addonId, from: date, quotedActivation: quote, quantity } of begun(history.addons)) {
    const { name, activation } = addonOf(agreementOn(history, date).tariff, addonId);
    yield { key: `activation:addon:${id}`, name, date, fee: activation, quote, quantity };
  }
  for (const { id, number, class: numberClass, from: date, quotedActivation: quote } of begun(history.numbers)) {
    const item = numberFeeOf(agreementOn(history, date), numberClass);
    if (!item || (item.activation.length === 0 && !quote)) continue;
    const name = inBoth((locale) => `${item.name[locale]} ${number}`);
    yield { key: `activation:number:${id}`, name, date, fee: item.activation, quote, quantity: 1 };
  }
  for (const { id, name: senderId, from: date } of begun(history.senderIds)) {
    const item = agreementOn(history, date).tariff.senderIds;
    if (!item) continue;
    const name = inBoth((locale) => `${item.name[locale]} ${senderId}`);
    yield { key: `activation:sender-id:${id}`, name, date, fee: item.activation, quote: null, quantity: 1 };
  }
}

function oneOff(key: string, date: IsoDate, { name, price }: NamedPrice, quantity: Money): Fee {
  return {
    month: monthOf(date),
    key,
    kind: 'one-off',
    description: name,
    unit: 'szt.',
    quantity,
    unitPrice: price,
    net: roundToGrosz(price.times(quantity)),
    from: date,
    until: date,
  };
}

function activationFee(history: ContractHistory, { key, name, date, fee, quote, quantity }: Activation): Fee {
  const regular = {
    name: { en: `Activation: ${name.en}`, pl: `Aktywacja: ${name.pl}` },
    price: priceOf(name, fee, variantOn(history, date), quote),
  };
  return {
    ...oneOff(key, date, withPromotion(history, key, date, regular), money(String(quantity))),
    isActivation: true,
  };
}

function* purchaseFees(history: ContractHistory): Generator<Fee> {
  const freeLeft = new Map<string, Money>();
  for (const { id, serviceId, date, quantity, detail, quotedPrice, qualifiesForFree } of history.purchases) {
    const service = serviceOf(agreementOn(history, date).tariff, serviceId);
    let free = ZERO;
    if (qualifiesForFree && service.freeEachMonth) {
      const allowance = `${serviceId} ${monthOf(date)}`;
      const left = freeLeft.get(allowance) ?? money(String(service.freeEachMonth));
      free = left.lt(quantity) ? left : quantity;
      freeLeft.set(allowance, left.minus(free));
    }
    const name = inBoth((locale) => service.name[locale] + (detail ? `: ${detail}` : ''));
    const price = priceOf(name, service.price, variantOn(history, date), quotedPrice);
    yield {
      ...oneOff(`purchase:${id}`, date, { name, price }, quantity.minus(free)),
      unit: service.unit === 'hour' ? 'godz.' : 'szt.',
      isActivation: service.role === 'device',
    };
  }
}

export function oneOffFeesOf(history: ContractHistory): Fee[] {
  const { billedUntil, start } = history;
  const activations = [...activationsOf(history)]
    .filter(({ date }) => billedUntil === null || date > later(start, billedUntil))
    .map((activation) => activationFee(history, activation));
  // A purchase is entered here, so no other system has invoiced it, whatever its date.
  return [...activations, ...purchaseFees(history)].filter(({ net }) => !net.isZero());
}
