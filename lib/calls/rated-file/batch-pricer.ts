import { BundleQueue } from '@/lib/rating/bundle-queue';
import type { Call } from '@/lib/rating/call';
import type { RatingTerms } from '@/lib/rating/rating';
import { RatedLines } from './rated-lines';

/** Stands for a line that is written last. The reader lets no NUL through. */
export const GAP = '\0';

/** A call to price, or the finished line of a row that is left out. */
export type Entry = { line: number; record: Call } | string;

/** Turns a file's rows into lines of CSV. Batches are given in the file's order. */
export interface Pricer {
  /** A call whose price depends on calls that are yet to come leaves a gap. */
  price(entries: Entry[]): Uint8Array | Promise<Uint8Array>;
  /** After the last batch: the lines for the gaps, in their order, each followed by a gap. */
  settle(): Uint8Array | Promise<Uint8Array>;
}

export class BatchPricer implements Pricer {
  private readonly queue: BundleQueue<Call & { line: number }>;
  private readonly lines: RatedLines;

  constructor(terms: RatingTerms) {
    this.queue = new BundleQueue(terms);
    this.lines = new RatedLines(terms.tariff);
  }

  price(entries: Entry[]): Uint8Array<ArrayBuffer> {
    for (const entry of entries) {
      if (typeof entry === 'string') this.lines.out.text(entry);
      else this.priceCall(entry.record, entry.line);
    }
    return new Uint8Array(this.lines.out.take());
  }

  settle(): Uint8Array<ArrayBuffer> {
    for (const [call, rating] of this.queue.settle()) {
      this.lines.priced(call, call.line, rating);
      this.lines.out.text(GAP);
    }
    return new Uint8Array(this.lines.out.take());
  }

  private priceCall(call: Call, line: number): void {
    const rating = this.queue.rateNow(call);
    if (rating) return this.lines.priced(call, line, rating);
    this.queue.hold({ ...call, line });
    this.lines.out.text(GAP);
  }
}
