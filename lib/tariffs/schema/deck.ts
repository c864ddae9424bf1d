import { z } from 'zod';
import { basis, count, flag, id, line } from './fields';

/** Prices by destination, kept as lines of text so that tens of thousands cost little to store, load and compare. */
export const deck = z.strictObject({
  id,
  name: line,
  service: z.enum(['call', 'sms']).default('call'),
  /** Of its amounts. The other side is worked out at `vatPercent`. */
  basis,
  vatPercent: count.pipe(z.number().max(99)),
  /** Comes before the list's own rates, except free and own-network ones. Otherwise it prices only what they do not. */
  overrides: flag.default(false),
  /** A line for each destination: `+49 0.10 60/1 0 Niemcy`. */
  rows: line,
});
export type Deck = z.output<typeof deck>;
