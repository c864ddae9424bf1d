import { rulesFor } from '@/lib/tariffs/bands';
import type { Category } from '@/lib/tariffs/schema/rates';
import { type BundleUse, drawOnBundles, type Used } from './bundles';
import type { Call } from './call';
import { type Destination, destinationOf } from './destination';
import { rateTableOf } from './rate-table';
import type { Rating, RatingTerms } from './rating';
import { splitIntoUnits, type Step } from './split-into-units';
import { ticksToGrosze } from './ticks';

export function ticksOf(steps: Step[]): number {
  return steps.reduce((total, step) => total + step.ticks, 0);
}

function categoryWithoutRate(call: Call, destination: Destination | null): Category {
  if (call.service === 'sms') return 'sms';
  const kind = destination?.kind;
  return kind === 'abroad' ? 'international' : kind === 'fixed' || kind === 'mobile' ? kind : 'other';
}

/** Prices the next call of a contract's month, in order of answer, and adds what it takes of bundles to `used`. */
export function rateCall(terms: RatingTerms, call: Call, used: Used): Rating {
  const { basis, rounding } = rulesFor(terms.tariff, call.service);
  const destination = destinationOf(call);
  const rate = destination && rateTableOf(terms.tariff, terms.planId, call.service).find(destination, call.clir);
  let steps: Step[] = [];
  let setupTicks = 0;
  let bundleUses: BundleUse[] = [];

  if (call.quantity > 0) {
    if (!destination) return { status: 'unrated', reason: 'not-a-number', destination, bundleUses };
    if (rate) {
      steps = splitIntoUnits(rate, call.answeredAt, call.quantity, 0);
      setupTicks = rate.setupTicks;
    }
    const isFree = rate !== null && ticksOf(steps) === 0;
    if (!isFree) bundleUses = drawOnBundles(terms, call, destination, used);
    const covered = bundleUses.reduce((total, use) => total + use.taken, 0);
    if (!rate && covered < call.quantity) {
      return { status: 'unrated', reason: covered > 0 ? 'no-rate-beyond-bundle' : 'no-rate', destination, bundleUses };
    }
    if (rate && covered > 0) steps = splitIntoUnits(rate, call.answeredAt, call.quantity, covered);
  }

  const charge = ticksToGrosze(setupTicks + ticksOf(steps), rounding);
  const category = rate?.rate.category ?? categoryWithoutRate(call, destination);
  return { status: 'rated', charge, basis, category, rate, setupTicks, steps, destination, bundleUses };
}
