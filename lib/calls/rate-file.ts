import { Spool } from '@/lib/files/spool';
import { BundleQueue } from '@/lib/rating/bundle-queue';
import type { Rating, RatingTerms } from '@/lib/rating/rating';
import { type Problem, describeProblem } from '@/lib/text/refusal';
import type { CallRecord, CallRow } from './call-record';
import { FirstLines } from './rated-file/first-lines';
import { GAP, RatedLines, secondsOf } from './rated-file/rated-lines';

export interface RatedFile {
  /** CSV in UTF-8: the header, then a line for each row of the file, in its order. It can be read once. */
  output: Iterable<Buffer>;
  rejected: number;
  /** The first of them. */
  rejections: (Problem & { line: number })[];
}

const MOST_REJECTIONS_KEPT = 1_000;

type HeldCall = CallRecord & { line: number };

/** `held` has a call for each gap, in their order. */
function* withGapsFilled(chunks: Iterable<Buffer>, held: [HeldCall, Rating][], lines: RatedLines): Generator<Buffer> {
  const calls = held.values();
  for (let rest of chunks) {
    for (let gap = rest.indexOf(GAP); gap >= 0; gap = rest.indexOf(GAP)) {
      const [call, rating] = calls.next().value as [HeldCall, Rating];
      lines.out.bytes(rest.subarray(0, gap));
      lines.priced(call, call.line, rating);
      rest = rest.subarray(gap + 1);
    }
    yield Buffer.from(lines.out.take());
    yield rest;
  }
}

/** Prices a file as one contract's calls. Bundles go by order of answer, whatever the order of the file. */
export async function rateFile(terms: RatingTerms, batches: AsyncIterable<CallRow[]>): Promise<RatedFile> {
  const firstLines = new FirstLines();
  const queue = new BundleQueue<HeldCall>(terms);
  const lines = new RatedLines(terms.tariff);
  const rejections: RatedFile['rejections'] = [];
  let rejected = 0;

  function write(row: CallRow): void {
    const { line } = row;
    if (row.outcome !== 'record') {
      const problem = { code: row.outcome, text: row.reason, field: row.field, line };
      if (row.outcome === 'rejected' && ++rejected <= MOST_REJECTIONS_KEPT) rejections.push(problem);
      return lines.leftOut(row.id, row.outcome, row.seconds, line, describeProblem(problem));
    }
    const { record } = row;
    const first = firstLines.note(record.identity, line);
    if (first !== line) return lines.leftOut(record.id, 'duplicate', secondsOf(record), line, `Repeats line ${first}`);
    const rating = queue.rateNow(record);
    if (rating) return lines.priced(record, line, rating);
    queue.hold({ ...record, line });
    lines.out.text(GAP);
  }

  const spool = new Spool();
  spool.append(lines.out.take());
  for await (const batch of batches) {
    batch.forEach(write);
    spool.append(lines.out.take());
  }
  return { output: withGapsFilled(spool.read(), queue.settle(), lines), rejected, rejections };
}
