import { warsawMonth } from '@/lib/calendar/zone';
import { compareText } from '@/lib/text/compare-text';
import type { Used } from './bundles';
import type { Call } from './call';
import { rateCall } from './rate-call';
import type { Rating, RatingTerms } from './rating';

/** Ties are broken by what the records say, never by where they stand, and as the store of calls breaks them. */
function byAnswer(a: Call, b: Call): number {
  return (
    a.answeredAt - b.answeredAt ||
    compareText(a.id, b.id) ||
    compareText(a.from, b.from) ||
    compareText(a.to, b.to) ||
    a.quantity - b.quantity
  );
}

/** Prices one contract's calls in order of answer, with fresh bundles each month; yields each with its position. */
export function* rateInOrder(terms: RatingTerms, calls: readonly Call[]): Generator<[index: number, Rating]> {
  const inOrder = calls.map((call, index) => ({ call, index })).sort((a, b) => byAnswer(a.call, b.call));
  let month = '';
  let used: Used = {};
  for (const { call, index } of inOrder) {
    const callMonth = warsawMonth(call.answeredAt);
    if (callMonth !== month) [month, used] = [callMonth, {}];
    yield [index, rateCall(terms, call, used)];
  }
}

/** The ratings of one contract's calls, in the order in which the calls were given. */
export function rateCalls(terms: RatingTerms, calls: readonly Call[]): Rating[] {
  const ratings = new Array<Rating>(calls.length);
  for (const [index, rating] of rateInOrder(terms, calls)) ratings[index] = rating;
  return ratings;
}
