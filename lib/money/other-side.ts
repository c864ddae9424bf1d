import { type Basis, money } from './money';

/** The gross of a net price, or the net of a gross one: to as many decimals as the price has, unless told. */
export function otherSide(price: string, basis: Basis, vatPercent: number, decimals?: number): string {
  const amount = money(price);
  const exact = basis === 'net' ? amount.times(100 + vatPercent).div(100) : amount.times(100).div(100 + vatPercent);
  const rounded = exact.toDecimalPlaces(decimals ?? Math.max(2, amount.decimalPlaces()));
  return rounded.toFixed(Math.max(2, rounded.decimalPlaces()));
}

export function withOtherSide(
  price: string,
  basis: Basis,
  vatPercent: number,
  decimals?: number,
): Record<Basis, string> {
  const other = otherSide(price, basis, vatPercent, decimals);
  return basis === 'net' ? { net: price, gross: other } : { net: other, gross: price };
}
