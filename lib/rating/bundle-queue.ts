import type { Month } from '@/lib/calendar/dates';
import { warsawMonth } from '@/lib/calendar/zone';
import type { Allowance, Used } from './bundles';
import type { Call } from './call';
import { rateCall } from './rate-call';
import { rateCalls, rateInOrder } from './rate-calls';
import type { Rating, RatingTerms } from './rating';

const FIRST_REVIEW = 64;

const runsOut = ({ size }: Allowance) => size < Infinity;

/**
 * Prices one contract's calls as they come, in any order. Only a call that may draw on a limited bundle depends on
 * the others, so only such calls wait in memory.
 */
export class BundleQueue<Queued extends Call> {
  private readonly waiting: Queued[] = [];
  /** When the waiting calls alone empty each bundle. More calls can only make that sooner. */
  private emptied = new Map<Month, { allowance: Allowance; at: number }[]>();
  private nextReview = FIRST_REVIEW;

  constructor(private readonly terms: RatingTerms) {}

  /** Null if the price depends on calls that are yet to come. Such a call is then given to `hold`. */
  rateNow(call: Call): Rating | null {
    const { answeredAt } = call;
    const month = this.emptied.size > 0 ? this.emptied.get(warsawMonth(answeredAt)) : undefined;
    const used: Used = {};
    for (const { allowance, at } of month ?? []) if (at < answeredAt) used[allowance.key] = allowance.size;
    const rating = rateCall(this.terms, call, used);
    return rating.bundleUses.some(({ allowance }) => runsOut(allowance)) ? null : rating;
  }

  hold(call: Queued): void {
    if (this.waiting.push(call) >= this.nextReview) this.review();
  }

  /** The held calls, in the order in which they came. */
  settle(): [Queued, Rating][] {
    return rateCalls(this.terms, this.waiting).map((rating, index) => [this.waiting[index] as Queued, rating]);
  }

  private review(): void {
    this.nextReview *= 2;
    this.emptied = new Map();
    const spent = new Map<string, number>();
    for (const [index, { bundleUses }] of rateInOrder(this.terms, this.waiting)) {
      const call = this.waiting[index] as Queued;
      const month = warsawMonth(call.answeredAt);
      for (const { allowance, taken } of bundleUses) {
        const total = (spent.get(`${month} ${allowance.key}`) ?? 0) + taken;
        spent.set(`${month} ${allowance.key}`, total);
        if (total < allowance.size) continue;
        this.emptied.set(month, [...(this.emptied.get(month) ?? []), { allowance, at: call.answeredAt }]);
      }
    }
  }
}
