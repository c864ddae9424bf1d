import { z } from 'zod';
import { NUMBER_CLASSES } from '@/lib/numbering/numbering-plan';
import { amount, count, fee, feePrice, flag, id, line, listOf, name, printed } from './fields';
import { bundle } from './rates';

const described = { id, name, note: line.optional() };
/** Sorted, since the database keeps no order of keys and a version's checksum depends on it. */
const quantities = z
  .record(id, count)
  .overwrite((table) => Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1))))
  .default({});

export const plan = z.strictObject({
  ...described,
  monthly: z.array(feePrice).min(1, 'a plan needs a monthly fee'),
  activation: fee,
  /** A further activation fee for each of an add-on beyond a count, the plan's own among them. */
  activationPer: z.strictObject({ addon: id, above: count, prices: z.array(feePrice).min(1) }).optional(),
  /** Add-ons and number fees that come with the plan, by id. An included add-on brings its bundle. */
  includes: quantities,
  /** What else comes with it and is never sold apart. */
  features: listOf(name),
  bundle: bundle.optional(),
});
export type Plan = z.output<typeof plan>;

export const addon = z.strictObject({
  ...described,
  monthly: fee,
  /** For each one ordered. */
  activation: fee,
  /** The most that a contract can have, counting what its plan includes. */
  max: count.optional(),
  /** Sold only with these kinds of access. */
  access: listOf(id),
  /** Other add-ons that each one bought counts as: a seat brings a user. */
  provides: quantities,
  /** Paid for each of another add-on, and sold only from `minimum` of them. */
  chargedPer: z.strictObject({ addon: id, minimum: count }).optional(),
  /** Cannot be held together with these. */
  excludes: listOf(id),
  /** Starts on the first 1st on or after the order, ends at a month's end, and is never prorated. */
  wholeMonths: flag.default(false),
  noticeMonths: count.optional(),
  /** What the switch stops while it is held: premium-rate numbers, or those that the subscriber chooses. */
  bars: z.enum(['premium', 'chosen']).optional(),
  bundle: bundle.optional(),
});
export type Addon = z.output<typeof addon>;

/** Follows from the numbers that a contract holds, beyond those its plan includes. */
export const numberFee = z.strictObject({
  ...described,
  classes: z.array(z.enum(NUMBER_CLASSES)).min(1),
  access: listOf(id),
  /** One fee covers each started block of this many numbers. */
  block: count.default(1),
  monthly: fee,
  activation: fee,
});
export type NumberFee = z.output<typeof numberFee>;

export const senderIds = z.strictObject({
  name,
  monthly: fee,
  activation: fee,
  /** Names that cost nothing and belong to no one; their messages are billed by the sending number. */
  shared: listOf(line),
});

/** Bought once. */
export const service = z.strictObject({
  ...described,
  price: fee,
  unit: z.enum(['each', 'hour']).default('each'),
  /** How many a calendar month are free, of those that the agent marks as qualifying. */
  freeEachMonth: count.optional(),
  /** Lets the program find the service that an event calls for. */
  role: z.enum(['reconnection', 'itemised-bill', 'arrears-statement', 'device', 'loan-penalty']).optional(),
});
export type OneOffService = z.output<typeof service>;

/** What replaces the plan's fee while service is suspended at the subscriber's wish. */
export const suspensionFee = z
  .strictObject({
    access: id.optional(),
    row: line,
    perNumber: z.strictObject(printed(amount)).optional(),
    percentOfFee: count.optional(),
  })
  .refine((rule) => !rule.perNumber !== !rule.percentOfFee, 'give either perNumber or percentOfFee');
