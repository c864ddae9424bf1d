import { Spool } from '@/lib/files/spool';
import { type Problem, describeProblem } from '@/lib/text/refusal';
import type { CallRow } from './call-record';
import { type Entry, GAP, type Pricer } from './rated-file/batch-pricer';
import { FirstLines } from './rated-file/first-lines';
import { HEADER, leftOutLine, secondsOf } from './rated-file/rated-lines';

export interface RatedFile {
  /** CSV in UTF-8: the header, then a line for each row of the file, in its order. Each chunk overwrites the last. */
  output: Iterable<Uint8Array>;
  rejected: number;
  /** The first of them. */
  rejections: (Problem & { line: number })[];
}

const MOST_REJECTIONS_KEPT = 1_000;
/** How far reading may run ahead of pricing. */
const MOST_BATCHES_AHEAD = 64;
const GAP_BYTE = GAP.charCodeAt(0);

function* withGapsFilled(chunks: Iterable<Buffer>, fillings: Uint8Array): Generator<Uint8Array> {
  let next = 0;
  for (let rest of chunks) {
    const pieces: Uint8Array[] = [];
    for (let gap = rest.indexOf(GAP_BYTE); gap >= 0; gap = rest.indexOf(GAP_BYTE)) {
      const end = fillings.indexOf(GAP_BYTE, next);
      pieces.push(rest.subarray(0, gap), fillings.subarray(next, end));
      [rest, next] = [rest.subarray(gap + 1), end + 1];
    }
    if (pieces.length > 0) yield Buffer.concat(pieces);
    yield rest;
  }
}

/** Prices a file as one contract's calls. Bundles go by order of answer, whatever the order of the file. */
export async function rateFile(pricer: Pricer, batches: AsyncIterable<CallRow[]>): Promise<RatedFile> {
  const firstLines = new FirstLines();
  const rejections: RatedFile['rejections'] = [];
  let rejected = 0;

  function entryOf(row: CallRow): Entry {
    const { line } = row;
    if (row.outcome !== 'record') {
      const problem = { code: row.outcome, text: row.reason, field: row.field, line };
      if (row.outcome === 'rejected' && ++rejected <= MOST_REJECTIONS_KEPT) rejections.push(problem);
      return leftOutLine(row.id, row.outcome, row.seconds, line, describeProblem(problem)).replaceAll(GAP, '');
    }
    const { record } = row;
    const first = firstLines.note(record, line);
    return first === line ? row : leftOutLine(record.id, 'duplicate', secondsOf(record), line, `Repeats line ${first}`);
  }

  const spool = new Spool();
  spool.append(Buffer.from(HEADER));
  const pricing: ReturnType<Pricer['price']>[] = [];
  const spoolAllBut = async (count: number) => {
    for (const lines of pricing.splice(0, pricing.length - count)) spool.append(await lines);
  };
  for await (const batch of batches) {
    pricing.push(pricer.price(batch.map(entryOf)));
    await spoolAllBut(MOST_BATCHES_AHEAD);
  }
  await spoolAllBut(0);
  return { output: withGapsFilled(spool.read(), await pricer.settle()), rejected, rejections };
}
