import { END_OF_ROWS } from './format';

const NEWLINE = 0x0a;
const END = Buffer.from(END_OF_ROWS);
const END_AFTER_A_ROW = Buffer.from(`\n${END_OF_ROWS}`);

async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let unfinished: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) yield Buffer.concat([...unfinished.splice(0), chunk.subarray(0, end)]);
    if (end < chunk.length) unfinished = [...unfinished, chunk.subarray(end)];
  }
}

/** Reads the unpacked contents of a backup in pieces that end with a line, so no value is ever split. */
export class LineReader {
  private readonly pieces: AsyncGenerator<Buffer>;
  private rest: Buffer = Buffer.alloc(0);

  constructor(chunks: AsyncIterable<Buffer>) {
    this.pieces = wholeLines(chunks);
  }

  private async piece(): Promise<Buffer> {
    if (this.rest.length > 0) return this.rest;
    const next = await this.pieces.next();
    if (next.done) throw new Error('its contents end too early');
    return next.value;
  }

  async line(): Promise<string> {
    const piece = await this.piece();
    const end = piece.indexOf(NEWLINE);
    this.rest = piece.subarray(end + 1);
    return piece.toString('utf8', 0, end);
  }

  /** Up to the end of the next table. */
  async *rows(): AsyncGenerator<Buffer> {
    for (;;) {
      const piece = await this.piece();
      if (piece.subarray(0, END.length).equals(END)) {
        this.rest = piece.subarray(END.length);
        return;
      }
      const end = piece.indexOf(END_AFTER_A_ROW) + 1 || piece.length;
      this.rest = piece.subarray(end);
      yield piece.subarray(0, end);
    }
  }
}
