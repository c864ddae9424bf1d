import { Decimal } from 'decimal.js';
import type { Locale, Text } from '@/lib/text/text';

export type Money = Decimal;
/** Whether an amount is before or after VAT. */
export type Basis = 'net' | 'gross';
export const BASIS_NAMES: Record<Basis, Text> = {
  net: { pl: 'netto', en: 'net' },
  gross: { pl: 'brutto', en: 'gross' },
};

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });

/** Takes no `number`, so that a float cannot become an amount. Prisma's decimals are accepted. */
export function money(value: string | { toFixed(): string; isNaN(): boolean }): Money {
  return new Exact(typeof value === 'string' ? value : value.toFixed());
}

export const ZERO = money('0');

export function fromGrosze(grosze: number | bigint | string): Money {
  return new Exact(grosze.toString()).div(100);
}

export function toGrosze(amount: Money): number {
  return roundToGrosz(amount).times(100).toNumber();
}

/** Half up; a negative amount rounds as its absolute value does. */
export function roundToGrosz(amount: Money): Money {
  return amount.toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
}

export function sum(amounts: Iterable<Money>): Money {
  let total = ZERO;
  for (const amount of amounts) total = total.plus(amount);
  return total;
}

/** `1228.77`: the form of files, JSON and the database. */
export function toAmount(amount: Money): string {
  const rounded = roundToGrosz(amount);
  return (rounded.isZero() ? ZERO : rounded).toFixed(2);
}

/** `toAmount` for whole grosze, without building a decimal. */
export function groszeToAmount(grosze: number): string {
  const digits = String(Math.abs(grosze)).padStart(3, '0');
  return `${grosze < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const NO_BREAK_SPACE = '\u00a0';

/** `1 228,77`, keeping any decimals beyond the second, as rates may have. */
export function formatAmount(value: Parameters<typeof money>[0], locale: Locale = 'pl'): string {
  const amount = money(value);
  const [whole = '', fraction] = amount.abs().toFixed(Math.max(2, amount.decimalPlaces())).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, locale === 'pl' ? NO_BREAK_SPACE : ',');
  return `${amount.lt(0) ? '-' : ''}${grouped}${locale === 'pl' ? ',' : '.'}${fraction}`;
}

/** `1 228,77 zł` */
export function formatMoney(value: Parameters<typeof money>[0], locale: Locale = 'pl'): string {
  return `${formatAmount(value, locale)}${NO_BREAK_SPACE}zł`;
}
