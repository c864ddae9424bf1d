import { type Basis, type Money, roundToGrosz } from './money';

/** The standard rate, newest first. 23% rests on temporary provisions (Dz.U. 2010 poz. 1578), hence the table. */
const STANDARD_RATES = [
  { from: '2011-01-01', percent: 23 },
  { from: '0000-01-01', percent: 22 },
] as const;

export const VAT_PERCENTS = STANDARD_RATES.map(({ percent }) => percent);

export function vatPercentOn(date: string): number {
  return (STANDARD_RATES.find((rate) => rate.from <= date) ?? STANDARD_RATES[0]).percent;
}

export function vatOfNet(net: Money, percent: number): Money {
  return roundToGrosz(net.times(percent).div(100));
}

export function vatOfGross(gross: Money, percent: number): Money {
  return roundToGrosz(gross.times(percent).div(100 + percent));
}

export function netOfGross(gross: Money, percent: number): Money {
  return roundToGrosz(gross.times(100).div(100 + percent));
}

export interface TaxedAmount {
  net: Money;
  vat: Money;
  gross: Money;
}

/** The amount stays exact in its own basis; the other side is derived from it. */
export function withVat(amount: Money, basis: Basis, percent: number): TaxedAmount {
  if (basis === 'net') {
    const vat = vatOfNet(amount, percent);
    return { net: amount, vat, gross: amount.plus(vat) };
  }
  const vat = vatOfGross(amount, percent);
  return { net: amount.minus(vat), vat, gross: amount };
}
