import { type Month, monthOf } from '@/lib/calendar/dates';
import { oneOffFeesOf } from '@/lib/charges/one-off-fees';
import type { ContractHistory, Purchase } from '@/lib/contract-history/history';
import { type Money, money, sum, ZERO } from '@/lib/money/money';
import type { OneOffService } from '@/lib/tariffs/schema/offer';
import type { Text } from '@/lib/text/text';
import { purchaseName } from './add-purchase';

/** Newest first, each with what it costs once free hours are taken off. */
export function listPurchases(history: ContractHistory): (Purchase & { name: Text; net: Money })[] {
  const fees = new Map(oneOffFeesOf(history).map(({ key, net }) => [key, net]));
  return history.purchases.toReversed().map((purchase) => ({
    ...purchase,
    name: purchaseName(history, purchase),
    net: fees.get(`purchase:${purchase.id}`) ?? ZERO,
  }));
}

export function freeLeftIn({ purchases }: ContractHistory, service: OneOffService, month: Month): Money {
  const used = purchases
    .filter(
      ({ serviceId, date, qualifiesForFree }) =>
        qualifiesForFree && serviceId === service.id && monthOf(date) === month,
    )
    .map(({ quantity }) => quantity);
  const left = money(String(service.freeEachMonth ?? 0)).minus(sum(used));
  return left.gt(0) ? left : ZERO;
}
