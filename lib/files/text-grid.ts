import { excerpt } from './excerpt';
import { Flaw } from './flaw';
import { type Grid, isBlank, type Row } from './grid';
import { HEAD_ROWS, MAX_LINE_LENGTH, MAX_LINES_IN_ROW } from './limits';
import { splitCells } from './split-cells';

export const DELIMITERS = [',', ';', '\t', '|'];

const OPEN_QUOTE = new Flaw('open-quote', {
  pl: 'Cudzysłów nie został zamknięty; wiersz może być urwany.',
  en: 'A quote is not closed; the row may be cut short.',
});
const TOO_LONG = new Flaw('line-too-long', {
  pl: `Wiersz jest dłuższy niż limit ${MAX_LINE_LENGTH} znaków.`,
  en: `The line is longer than the limit of ${MAX_LINE_LENGTH} characters.`,
});

/** Turns lines into rows. It holds back the last few lines, in which a quoted value might end. */
class RowSplitter {
  private waiting: string[] = [];
  private nextLine = 1;

  constructor(
    private readonly delimiter: string,
    private readonly width: number,
  ) {}

  take(more: string[], isLast: boolean): Row[] {
    const lines = this.waiting.concat(more);
    const end = isLast ? lines.length : lines.length - MAX_LINES_IN_ROW;
    const rows: Row[] = [];
    let at = 0;
    for (; at < end; at++) {
      const raw = lines[at] ?? '';
      const line = this.nextLine + at;
      if (raw.length > MAX_LINE_LENGTH) {
        rows.push({ line, cells: [], raw: excerpt(raw, 1000), flaw: TOO_LONG });
        continue;
      }
      const { cells, quoting } = splitCells(raw, this.delimiter);
      if (quoting !== 'open') {
        if (!isBlank(cells)) rows.push({ line, cells, raw, flaw: null });
        continue;
      }
      const joined = this.join(lines.slice(at, at + MAX_LINES_IN_ROW));
      rows.push({ line, cells: joined?.cells ?? cells, raw: joined?.raw ?? raw, flaw: joined ? null : OPEN_QUOTE });
      at += joined?.extraLines ?? 0;
    }
    this.waiting = lines.slice(at);
    this.nextLine += at;
    return rows;
  }

  /** Follows an open quote into later lines, unless that would swallow a line that is a row by itself. */
  private join([first = '', ...later]: string[]): { cells: string[]; raw: string; extraLines: number } | null {
    const isWide = (text: string) => text.split(this.delimiter, this.width).length >= this.width;
    let raw = first;
    for (const [index, next] of later.entries()) {
      raw += `\n${next}`;
      if (raw.length > MAX_LINE_LENGTH) return null;
      const { cells, quoting } = splitCells(raw, this.delimiter);
      if (quoting === 'proper' && cells.length >= this.width && !(isWide(first) && isWide(next))) {
        return { cells, raw, extraLines: index + 1 };
      }
      if (quoting !== 'open' || isWide(next)) return null;
    }
    return null;
  }
}

async function readHead(batches: AsyncIterable<string[]>): Promise<string[]> {
  let head: string[] = [];
  for await (const lines of batches) {
    head = head.concat(lines);
    if (head.length >= HEAD_ROWS) break;
  }
  return head.slice(0, HEAD_ROWS);
}

function widest(lines: string[], delimiter: string): number {
  return Math.max(2, ...lines.map((line) => splitCells(line, delimiter).cells.length));
}

/** One grid for each delimiter: the right one is that in which a header or a layout is recognised. */
export async function textGrids(openLines: () => AsyncIterable<string[]>): Promise<Grid[]> {
  const head = await readHead(openLines());
  return DELIMITERS.map((delimiter) => ({
    sheet: null,
    head: new RowSplitter(delimiter, widest(head, delimiter)).take(head, true),
    async *read(width) {
      const splitter = new RowSplitter(delimiter, width);
      for await (const lines of openLines()) yield splitter.take(lines, false);
      yield splitter.take([], true);
    },
  }));
}
