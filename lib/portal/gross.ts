import type { IsoDate } from '@/lib/calendar/dates';
import type { Basis, Money } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';

/** The portal quotes what a subscriber really pays. */
export function grossOn(day: IsoDate, amount: Money, basis: Basis = 'net'): Money {
  return withVat(amount, basis, vatPercentOn(day)).gross;
}
