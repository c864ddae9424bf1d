import { z } from 'zod';
import { isIsoDate } from '@/lib/calendar/dates';

// A tariff file is read with every scalar as text, so that 0.29 is never a float and 008816 keeps its zeros. Each
// field also accepts what it produces, since versions are stored in their parsed form.

export const id = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case letters, digits and hyphens');
/** YAML's escapes can spell characters that the database cannot store. */
export const line = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .refine((text) => !text.includes('\0') && !/\p{Surrogate}/u.test(text), 'holds a broken character');
export const date = z.string().refine(isIsoDate, 'write a date as 2024-03-01');
export const amount = z.string().regex(/^\d{1,7}(\.\d{1,2})?$/, 'write an amount as 12.30');
export const rateAmount = z.string().regex(/^\d{1,4}(\.\d{1,6})?$/, 'write a rate as 0.29, with at most 6 decimals');

export const count = z.preprocess(
  (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
  z.int('write a whole number').min(1, 'must be at least 1').max(10_000_000),
);

export const flag = z.preprocess(
  (value) => (value === 'true' ? true : value === 'false' ? false : value),
  z.boolean('write true or false'),
);

/** One name for both languages, or `{ pl, en }`. */
export const name = z.preprocess(
  (value) => (typeof value === 'string' ? { pl: value, en: value } : value),
  z.strictObject({ pl: line, en: line }),
);

export const term = z.union([z.literal('indefinite'), count], 'write indefinite or a number of months');
export type Term = z.output<typeof term>;

export const basis = z.enum(['net', 'gross']);

export function listOf<Item extends z.ZodType>(item: Item) {
  return z.array(item).default([]);
}

/** A price as its list prints it. */
export function printed(value: z.ZodString) {
  return {
    net: value,
    /** Left out where the list prints none. */
    gross: value.optional(),
    /** What the list prints, where `net` corrects a misprint. */
    printedNet: value.optional(),
    note: line.optional(),
  };
}

/** Of the prices whose conditions all hold, the one with the most conditions applies. */
export const feePrice = z.strictObject({
  term: term.optional(),
  access: id.optional(),
  inPackage: flag.optional(),
  group: id.optional(),
  ...printed(amount),
  row: line,
});
export type FeePrice = z.output<typeof feePrice>;

/** `quoted` is a price agreed with each subscriber and typed on the contract. No prices means no charge. */
export const fee = z.union([z.literal('quoted'), z.array(feePrice)], 'write quoted or a list of prices').default([]);
export type Fee = z.output<typeof fee>;
