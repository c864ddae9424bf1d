import { Spool } from '@/lib/files/spool';
import { BundleQueue } from '@/lib/rating/bundle-queue';
import type { RatingTerms } from '@/lib/rating/rating';
import { type Problem, describeProblem } from '@/lib/text/refusal';
import type { CallRecord, CallRow } from './call-record';
import { FirstLines } from './rated-file/first-lines';
import { type Bytes, HEADER, leftOutLine, RatedLines, secondsOf } from './rated-file/rated-lines';

export interface RatedFile {
  /** CSV in UTF-8: the header, then a line for each row of the file, in its order. It can be read once. */
  output: Iterable<Buffer>;
  rejected: number;
  /** The first of them. */
  rejections: (Problem & { line: number })[];
}

const MOST_REJECTIONS_KEPT = 1_000;
/** Stands for a line that is written last. The reader lets no NUL through. */
const GAP = '\0';

function* withGapsFilled(chunks: Iterable<Buffer>, nextLine: () => Bytes): Generator<Buffer> {
  for (const chunk of chunks) {
    yield chunk.includes(GAP) ? Buffer.from(chunk.toString('latin1').replaceAll(GAP, nextLine), 'latin1') : chunk;
  }
}

/** Prices a file as one contract's calls. Bundles go by order of answer, whatever the order of the file. */
export async function rateFile(terms: RatingTerms, batches: AsyncIterable<CallRow[]>): Promise<RatedFile> {
  const firstLines = new FirstLines();
  const queue = new BundleQueue<CallRecord & { line: number }>(terms);
  const lines = new RatedLines(terms.tariff);
  const rejections: RatedFile['rejections'] = [];
  let rejected = 0;

  function lineOf(row: CallRow): Bytes {
    const { line } = row;
    if (row.outcome !== 'record') {
      const problem = { code: row.outcome, text: row.reason, field: row.field, line };
      if (row.outcome === 'rejected' && ++rejected <= MOST_REJECTIONS_KEPT) rejections.push(problem);
      return leftOutLine(row.id, row.outcome, row.seconds, line, describeProblem(problem)).replaceAll(GAP, '');
    }
    const { record } = row;
    const first = firstLines.note(record.identity, line);
    if (first !== line) return leftOutLine(record.id, 'duplicate', secondsOf(record), line, `Repeats line ${first}`);
    const rating = queue.rateNow(record);
    if (rating) return lines.lineOf(record, line, rating);
    queue.hold({ ...record, line });
    return GAP;
  }

  const spool = new Spool();
  spool.append(Buffer.from(HEADER));
  for await (const batch of batches) {
    let text = '';
    for (const row of batch) text += lineOf(row);
    spool.append(Buffer.from(text, 'latin1'));
  }

  const held = queue.settle().values();
  const output = withGapsFilled(spool.read(), () => {
    const [call, rating] = held.next().value ?? [];
    if (!call || !rating) throw new Error('The output has more gaps than there are calls to fill them.');
    return lines.lineOf(call, call.line, rating);
  });
  return { output, rejected, rejections };
}
