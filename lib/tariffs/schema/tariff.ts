import { z } from 'zod';
import { deck } from './deck';
import { count, date, flag, id, line, listOf, name, term } from './fields';
import { addon, numberFee, plan, senderIds, service, suspensionFee } from './offer';
import { band, rate } from './rates';
import { rules } from './rules';
import { settlement } from './settlement';

/** A file under `tariffs/shared/`, which tariffs take in by `include`. */
export const sharedTableSchema = z.strictObject({
  bands: listOf(band),
  rates: listOf(rate),
  settled: listOf(settlement),
});

export const tariffSchema = z.strictObject({
  format: count.pipe(z.literal(1, 'only format 1 is known')),
  id,
  name,
  operator: line,
  validFrom: date,
  /** Set on publishing a return to an earlier version of the same date, to tell the two apart. */
  reissue: count.optional(),
  customers: z.enum(['any', 'business', 'consumer']).default('any'),
  terms: z.array(term).min(1),
  access: listOf(z.strictObject({ id, name, maxNumbers: count.optional() })),
  /** Kinds of customer with prices of their own. */
  groups: listOf(z.strictObject({ id, name })),
  /** Lower fees while a fixed term and another contract's price guarantee both run. */
  package: z
    .strictObject({
      name: line,
      guaranteeMonths: count,
      requiresNoArrears: flag,
      planChange: z.enum(['any', 'dearer-only']),
    })
    .optional(),
  rules,
  /** Names of shared tables; empty once they have been merged in. */
  include: listOf(id),
  plans: listOf(plan),
  addons: listOf(addon),
  numberFees: listOf(numberFee),
  senderIds: senderIds.optional(),
  services: listOf(service),
  suspension: listOf(suspensionFee),
  ...sharedTableSchema.shape,
  decks: listOf(deck),
});

/** One dated version of a price list. */
export type Tariff = z.output<typeof tariffSchema>;
