import type { Locale } from '@/lib/text/text';
import { DAY_MS, dateOfDayNumber, formatDate, type IsoDate, type Month, monthOf } from './dates';

// Every zone changes its offset on a quarter of an hour, so one look-up serves a whole quarter.
const QUARTER_MS = 900_000;
const CACHE_LIMIT = 100_000;

/**
 * Converts between instants (epoch milliseconds) and wall times. A wall time is also a number: the instant at which a
 * UTC clock would show it.
 */
export class Zone {
  private readonly format: Intl.DateTimeFormat;
  private readonly offsets = new Map<number, number>();

  /** Throws a RangeError on an unknown name. */
  constructor(readonly name: string) {
    this.format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
  }

  offsetAt(instant: number): number {
    const quarter = Math.floor(instant / QUARTER_MS);
    let offset = this.offsets.get(quarter);
    if (offset === undefined) {
      const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(this.format.format(instant)) ?? [];
      offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
      if (this.offsets.size >= CACHE_LIMIT) this.offsets.clear();
      this.offsets.set(quarter, offset);
    }
    return offset;
  }

  wallTime(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** Earliest first: none in the hour skipped in spring, two in the hour repeated in autumn. */
  instantsOf(wallTime: number): number[] {
    const before = this.offsetAt(wallTime - DAY_MS);
    const after = this.offsetAt(wallTime + DAY_MS);
    if (before === after) return [wallTime - before];
    return [wallTime - before, wallTime - after].filter((instant) => this.wallTime(instant) === wallTime);
  }
}

export const WARSAW = new Zone('Europe/Warsaw');

const dates = new Map<number, IsoDate>();

function dateOnClock(wallTime: number): IsoDate {
  const day = Math.floor(wallTime / DAY_MS);
  let date = dates.get(day);
  if (date === undefined) dates.set(day, (date = dateOfDayNumber(day)));
  return date;
}

const twoDigits = (value: number) => (value < 10 ? `0${value}` : String(value));

/** Several times faster than a Date's own formatting. */
function timeOnClock(wallTime: number): string {
  const seconds = Math.floor((wallTime - Math.floor(wallTime / DAY_MS) * DAY_MS) / 1000);
  return `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
}

/** Days since 1970-01-01. */
export function warsawDayNumber(instant: number): number {
  return Math.floor(WARSAW.wallTime(instant) / DAY_MS);
}

export function warsawDate(instant: number): IsoDate {
  return dateOnClock(WARSAW.wallTime(instant));
}

const months = new Map<IsoDate, Month>();

export function warsawMonth(instant: number): Month {
  const date = warsawDate(instant);
  let month = months.get(date);
  if (month === undefined) months.set(date, (month = monthOf(date)));
  return month;
}

/** `14:05:09` */
export function warsawTime(instant: number): string {
  return timeOnClock(WARSAW.wallTime(instant));
}

/** `2026-10-01T12:05:09Z`, with milliseconds if there are any. */
export function utcTimestamp(instant: number): string {
  return instant % 1000 === 0 ? `${dateOnClock(instant)}T${timeOnClock(instant)}Z` : new Date(instant).toISOString();
}

export function startOfWarsawDay(date: IsoDate): number {
  const midnight = Date.parse(date);
  return WARSAW.instantsOf(midnight)[0] ?? midnight - WARSAW.offsetAt(midnight);
}

export function formatInstant(instant: number | Date, locale: Locale = 'pl'): string {
  return `${formatDate(warsawDate(Number(instant)), locale)} ${warsawTime(Number(instant))}`;
}

/** `2:05`, or `1:02:05` from an hour up. */
export function formatDuration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  const head = minutes < 60 ? String(minutes) : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
  return `${head}:${twoDigits(seconds % 60)}`;
}
