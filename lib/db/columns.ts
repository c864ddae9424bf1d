import type { IsoDate, Period } from '@/lib/calendar/dates';
import type { Prisma } from './generated/client';

/** The most that an `integer` column, and so an id, can hold. */
export const MAX_INTEGER = 2 ** 31 - 1;

// Prisma gives and takes a date column as midnight UTC.

export function toDbDate(date: IsoDate): Date;
export function toDbDate(date: IsoDate | null): Date | null;
export function toDbDate(date: IsoDate | null): Date | null {
  return date === null ? null : new Date(date);
}

export function fromDbDate(date: Date): IsoDate;
export function fromDbDate(date: Date | null): IsoDate | null;
export function fromDbDate(date: Date | null): IsoDate | null {
  return date === null ? null : date.toISOString().slice(0, 10);
}

export function toDbPeriod({ from, until }: Period): { from: Date; until: Date | null } {
  return { from: toDbDate(from), until: toDbDate(until) };
}

export function fromDbPeriod({ from, until }: { from: Date; until: Date | null }): Period {
  return { from: fromDbDate(from), until: fromDbDate(until) };
}

/** A condition on a stored period: it runs on the day, or starts later. */
export function notEndedBefore(date: IsoDate) {
  return { OR: [{ until: null }, { until: { gte: toDbDate(date) } }] };
}

/** `covers`, as a condition on a stored period. */
export function covering(date: IsoDate) {
  return { from: { lte: toDbDate(date) }, ...notEndedBefore(date) };
}

/** Prisma's JSON type takes no interfaces. Decimals and dates are stored as their text. */
export function toJson(value: object): Prisma.InputJsonValue {
  return JSON.parse(JSON.stringify(value)) as Prisma.InputJsonValue;
}
