import type { IsoDate } from '@/lib/calendar/dates';
import { type ContractHistory, heldOn } from '@/lib/contract-history/history';
import { type Money, money, roundToGrosz, ZERO } from '@/lib/money/money';
import { bestPrices, type Variant } from '@/lib/tariffs/fee-price';
import type { Fee } from '@/lib/tariffs/schema/fields';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';

export interface NamedPrice {
  name: Text;
  price: Money;
}

/** The net price of the list, or the one quoted on the contract. */
export function priceOf(name: Text, fee: Fee, variant: Variant, quote: Money | null = null): Money {
  if (quote) return quote;
  if (fee !== 'quoted' && fee.length === 0) return ZERO;
  const [price] = fee === 'quoted' ? [] : bestPrices(fee, variant);
  if (price) return money(price.net);
  return refuse('price-missing', {
    en: `${name.en} has no price on this contract.`,
    pl: `„${name.pl}” nie ma ceny na tej umowie.`,
  });
}

/** Where promotions of one item overlap, the one granted last applies. */
export function withPromotion(history: ContractHistory, item: string, date: IsoDate, regular: NamedPrice): NamedPrice {
  const promotion = heldOn(history.promotions, date).findLast((each) => each.item === item);
  if (!promotion) return regular;
  const discount = regular.price.times(promotion.percentOff ?? 0).div(100);
  return {
    name: inBoth((locale) => `${regular.name[locale]} (${promotion.name})`),
    price: promotion.net ?? roundToGrosz(regular.price.minus(discount)),
  };
}
