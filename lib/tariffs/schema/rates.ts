import { z } from 'zod';
import { isCountry } from '@/lib/numbering/abroad';
import { NETWORKS } from '@/lib/numbering/numbering-plan';
import { count, flag, id, line, listOf, name, printed, rateAmount } from './fields';

/** The kinds of call that an invoice sums apart. */
export const CATEGORIES = [
  'own',
  'local',
  'inter-zone',
  'fixed',
  'mobile',
  'international',
  'shared-cost',
  'premium',
  'short',
  'free',
  'other',
  'sms',
] as const;
export type Category = (typeof CATEGORIES)[number];

const timeOfDay = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'write a time as 08:00');
const country = z.string().refine(isCountry, 'not an ISO 3166 country code that has telephone numbers');
const service = z.enum(['call', 'sms']).default('call');
export type Service = z.output<typeof service>;

/** Warsaw wall time, from its first instant up to its last; it wraps at midnight when `to` is not after `from`. */
export const band = z.strictObject({
  id,
  name,
  /** Free days are Saturdays, Sundays and public holidays. */
  days: z.enum(['working', 'free', 'all']),
  from: timeOfDay,
  to: timeOfDay,
  /** The list names the band but prints no hours for it. */
  assumed: flag.optional(),
});
export type Band = z.output<typeof band>;

/** Set on a rate for all its prices, or on one price. */
const charging = {
  /** What the amount buys; `minute` unless set. Messages are always priced by the part. */
  per: z.enum(['minute', 'unit', 'call']).optional(),
  /** Seconds in a charging unit; a started unit is paid whole. */
  unit: count.optional(),
  /** Seconds in the first unit, where it is longer than the others. */
  firstUnit: count.optional(),
};

const ratePrice = z.strictObject({
  /** All plans unless set. */
  plans: listOf(id),
  /** All the time unless set. */
  bands: listOf(id),
  ...charging,
  ...printed(rateAmount),
  row: line.optional(),
});

const destinations = {
  /** Whole numbers; trailing `x`s stand for any digits. */
  numbers: listOf(z.string().regex(/^[1-9]\d*x*$/, 'write a number as 19115 or 116xxx')),
  /** National, or international with a `+`. They never match short numbers. */
  prefixes: listOf(z.string().regex(/^\+?[1-9]\d*$/, 'write a prefix as 8014 or +8816')),
  /** Their fixed numbers, and their mobiles unless those have a rate. */
  countries: listOf(country),
  mobileCountries: listOf(country),
  to: listOf(z.enum(['fixed', 'mobile', 'voip', 'short'])),
};

/** A whole number is tried first, then the longest prefix, then the country or the kind of number. */
export const rate = z.strictObject({
  id,
  name,
  row: line,
  note: line.optional(),
  category: z.enum(CATEGORIES),
  service,
  ...destinations,
  /** What the row's label names, where the rate departs from it. It prices nothing. */
  printedFor: z.strictObject(destinations).optional(),
  distance: z.enum(['local', 'inter-zone']).optional(),
  networks: listOf(z.enum(NETWORKS)),
  /** Only when the caller's number is (or is not) withheld. */
  clir: flag.optional(),
  /** Names in the row for which no number could be sourced; nothing is priced by them. */
  unmapped: listOf(line),
  /** Rates that give way to this one where both list a number. */
  overrides: listOf(id),
  ...charging,
  setup: z.strictObject({ ...printed(rateAmount), row: line }).optional(),
  prices: z.array(ratePrice).min(1, 'a rate needs a price'),
});
export type Rate = z.output<typeof rate>;
export type RatePrice = Rate['prices'][number];

export const bundle = z.strictObject({
  service,
  /** Minutes, or message parts. */
  size: z.union([z.literal('unlimited'), count], 'write unlimited or a whole number'),
  to: listOf(z.enum(['fixed', 'mobile'])),
  /** Their fixed numbers only. */
  countries: listOf(country),
  mobileCountries: listOf(country),
});
export type Bundle = z.output<typeof bundle>;
