import type { Locale } from '@/lib/text/text';

/** A calendar date in Europe/Warsaw, `2026-11-01`. Dates compare as strings. */
export type IsoDate = string;
/** `2026-11` */
export type Month = string;

/** Days `from` to `until`, both included; no `until` means open-ended. */
export interface Period {
  from: IsoDate;
  until: IsoDate | null;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

export function isIsoDate(value: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(value)) return false;
  const time = Date.parse(value);
  return !Number.isNaN(time) && dateOfDayNumber(time / DAY_MS) === value;
}

export function isMonth(value: string): boolean {
  return /^\d{4}-(0[1-9]|1[0-2])$/.test(value);
}

/** Days since 1970-01-01. */
export function dayNumber(date: IsoDate): number {
  return Date.parse(date) / DAY_MS;
}

export function dateOfDayNumber(day: number): IsoDate {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateOfDayNumber(dayNumber(date) + days);
}

/** Counts both ends; 0 when `until` is before `from`. */
export function countDays(from: IsoDate, until: IsoDate): number {
  return Math.max(0, dayNumber(until) - dayNumber(from) + 1);
}

export function monthOf(date: IsoDate): Month {
  return date.slice(0, 7);
}

export function firstDayOf(month: Month): IsoDate {
  return `${month}-01`;
}

export function daysIn(month: Month): number {
  return new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
}

export function lastDayOf(month: Month): IsoDate {
  return `${month}-${daysIn(month)}`;
}

export function shiftMonth(month: Month, by: number): Month {
  const index = Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1 + by;
  return `${String(Math.floor(index / 12)).padStart(4, '0')}-${String((index % 12) + 1).padStart(2, '0')}`;
}

export function monthsBetween(first: Month, last: Month): Month[] {
  const months = [];
  for (let month = first; month <= last; month = shiftMonth(month, 1)) months.push(month);
  return months;
}

/** The same day of a later month, or that month's last day when it is too short (Civil Code, art. 112). */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const month = shiftMonth(monthOf(date), months);
  return earlier(`${month}${date.slice(7)}`, lastDayOf(month));
}

export function firstOfMonthOnOrAfter(date: IsoDate): IsoDate {
  return date.endsWith('-01') ? date : firstDayOf(shiftMonth(monthOf(date), 1));
}

export function earlier(date: IsoDate, other: IsoDate | null): IsoDate {
  return other !== null && other < date ? other : date;
}

export function later(date: IsoDate, other: IsoDate | null): IsoDate {
  return other !== null && other > date ? other : date;
}

export function covers(period: Period, date: IsoDate): boolean {
  return period.from <= date && (period.until === null || date <= period.until);
}

export function overlap(one: Period, other: Period): boolean {
  return (one.until === null || other.from <= one.until) && (other.until === null || one.from <= other.until);
}

/** `01.11.2026` in Polish; ISO in English, which no reader can take the wrong way round. */
export function formatDate(date: IsoDate, locale: Locale = 'pl'): string {
  return locale === 'pl' ? date.split('-').reverse().join('.') : date;
}

const MONTH_FORMATS = {
  pl: new Intl.DateTimeFormat('pl', { month: 'long', year: 'numeric', timeZone: 'UTC' }),
  en: new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' }),
};

/** `listopad 2026` */
export function formatMonth(month: Month, locale: Locale = 'pl'): string {
  return MONTH_FORMATS[locale].format(Date.parse(firstDayOf(month)));
}
