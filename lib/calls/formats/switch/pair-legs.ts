import type { CallRow, Half } from '../../call-record';
import type { NumberRules } from '../number-rules';
import { type Leg, withPayer } from './leg';

export interface LinkedLeg extends Leg {
  halves: Half[];
}

export const NO_HALVES: Half[] = [];

/** The two rows are written moments apart. Memory stays flat by looking no further. */
const WINDOW_ROWS = 2000;
/** Keeps a file that repeats one link on every row from taking quadratic time. */
const MOST_TWINS = 16;

/** Lets `settle` change the two legs of each link, then passes rows on in their order. */
export async function* pairLegs<Linked extends LinkedLeg>(
  batches: AsyncIterable<Linked[]>,
  settle: (entering: Linked, onward: Linked) => void,
  rules: NumberRules,
): AsyncGenerator<CallRow[]> {
  const waiting: Linked[] = [];
  const entering = new Map<string, Linked[]>();
  const onward = new Map<string, Linked[]>();

  function admit(leg: Linked): void {
    waiting.push(leg);
    for (const { link, dialsOn } of leg.halves) {
      for (const twin of (dialsOn ? entering : onward).get(link) ?? []) {
        if (twin !== leg) settle(dialsOn ? twin : leg, dialsOn ? leg : twin);
      }
      const side = dialsOn ? onward : entering;
      const legs = side.get(link);
      if (!legs) side.set(link, [leg]);
      else if (legs.push(leg) > MOST_TWINS) legs.shift();
    }
  }

  function release(leg: Linked): CallRow {
    for (const { link, dialsOn } of leg.halves) {
      const side = dialsOn ? onward : entering;
      const legs = side.get(link);
      if (legs?.[0] === leg) legs.shift();
      if (legs?.length === 0) side.delete(link);
    }
    return withPayer(leg, rules);
  }

  for await (const legs of batches) {
    for (const leg of legs) admit(leg);
    // Only rows from the first half on need to wait.
    const firstHalf = waiting.findIndex((leg) => leg.halves.length > 0);
    const ready = firstHalf < 0 ? waiting.length : Math.max(firstHalf, waiting.length - WINDOW_ROWS);
    if (ready > 0) yield waiting.splice(0, ready).map(release);
  }
  if (waiting.length > 0) yield waiting.map(release);
}
