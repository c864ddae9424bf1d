import type { IsoDate, Month } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { barAt } from '@/lib/contract-history/barring';
import { agreementOn, changeDays, type ContractHistory } from '@/lib/contract-history/history';
import { ratingTermsOn } from '@/lib/contract-history/holdings';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Call } from '@/lib/rating/call';
import { rateCall } from '@/lib/rating/rate-call';
import type { RatingTerms } from '@/lib/rating/rating';
import { addToUsage, emptyUsage, type UsageSummary } from '@/lib/rating/usage-summary';
import { type CallResult, isSettledByHand } from './call-result';

/** Rates one contract's month, a call at a time in order of answer, and keeps its sums. */
export class MonthRater {
  readonly summary: UsageSummary;
  /** Whether the month had calls before. */
  readonly carriesOn: boolean;
  /** Of any call rated here. */
  lastAnsweredAt = 0;
  /** Of the calls rated here that had talk time. */
  firstAnswered: number | null = null;
  lastAnswered = 0;
  private readonly changes: IsoDate[];
  private current?: { terms: RatingTerms; agreementId: number; nextChange: IsoDate | undefined };

  /** `earlier` holds the month's stored calls, and is added to. */
  constructor(
    readonly history: ContractHistory,
    readonly month: Month,
    earlier?: UsageSummary,
  ) {
    this.summary = earlier ?? emptyUsage();
    this.carriesOn = earlier !== undefined;
    this.changes = changeDays(history);
  }

  /** A price that staff set by hand stands, whatever the list says. */
  rate(call: Call, knownNetwork: Network | null, before: CallResult | null): CallResult {
    const date = warsawDate(call.answeredAt);
    const { terms, agreementId } = this.termsOn(date);
    const rating = rateCall(terms, call, this.summary.used);
    const rated = rating.status === 'rated' ? rating : null;
    const byHand = before && isSettledByHand(before) ? before : null;
    const { bundleUses } = rating;
    const result: CallResult = {
      status: byHand?.status ?? rating.status,
      reason: rating.status === 'unrated' ? rating.reason : null,
      agreementId,
      knownNetwork,
      rateId: rated?.rate?.rate.id ?? null,
      category: byHand?.category ?? rated?.category ?? null,
      charge: (byHand ?? rated)?.charge ?? null,
      basis: (byHand ?? rated)?.basis ?? null,
      bundleUse:
        bundleUses.length > 0 ? Object.fromEntries(bundleUses.map((use) => [use.allowance.key, use.taken])) : null,
      barredBy: call.quantity > 0 ? barAt(this.history, call.answeredAt, call.to, rated?.category ?? null) : null,
    };
    this.add(call, result);
    return result;
  }

  private termsOn(date: IsoDate) {
    if (!this.current || (this.current.nextChange !== undefined && this.current.nextChange <= date)) {
      this.current = {
        terms: ratingTermsOn(this.history, date),
        agreementId: agreementOn(this.history, date).id,
        nextChange: this.changes.find((day) => day > date),
      };
    }
    return this.current;
  }

  private add(
    { answeredAt, service, quantity, to }: Call,
    { status, category, basis, charge, barredBy }: CallResult,
  ): void {
    this.lastAnsweredAt = answeredAt;
    if (quantity > 0) {
      this.firstAnswered ??= answeredAt;
      this.lastAnswered = answeredAt;
    }
    if (barredBy) this.summary.barred += 1;
    if (status === 'unrated') this.summary.unrated += 1;
    if (charge === null || basis === null) return;
    addToUsage(this.summary, { category: category ?? 'other', service, basis, quantity, grosze: charge }, to);
  }
}
