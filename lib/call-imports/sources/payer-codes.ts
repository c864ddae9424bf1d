import { excerpt } from '@/lib/files/excerpt';
import type { Problem } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

/** One line of a source's rules: an extension, a range of them or an account code, and the contract that pays. */
export interface PayerLine {
  code: string;
  contractRef: string;
  line: number;
}

const LINE = /^([^=;\t]+)[=;\t]\s*(\S.*)$/;
const RANGE = /^(\d{1,9})\s*[-–]\s*(\d{1,9})$/;

/** The first and the last extension, which are equally long. */
export function rangeOf(code: string): [first: string, last: string] | null {
  const [, first = '', last = ''] = RANGE.exec(code) ?? [];
  return first !== '' && first.length === last.length && first <= last ? [first, last] : null;
}

export function isInRange(extension: string, [first, last]: [string, string]): boolean {
  return extension.length === first.length && extension >= first && extension <= last && /^\d+$/.test(extension);
}

export function problemOnLine(field: string, line: number, { pl, en }: Text): Problem {
  return { code: 'payer-rule', field, text: { pl: `Wiersz ${line}: ${pl}`, en: `Line ${line}: ${en}` } };
}

/** `101 = U1` on each line. A single extension may stand inside a range, and then wins. */
export function parsePayerLines(
  text: string,
  field: 'extensions' | 'accounts',
): { lines: PayerLine[]; problems: Problem[] } {
  const lines = new Map<string, PayerLine>();
  const ranges: { range: [string, string]; line: number }[] = [];
  const problems: Problem[] = [];
  for (const [index, written] of text.split(/\r?\n/).entries()) {
    if (written.trim() === '') continue;
    const line = index + 1;
    const [left = '', contractRef = ''] = (LINE.exec(written.trim())?.slice(1) ?? []).map((part) => part.trim());
    const looksLikeRange = field === 'extensions' && RANGE.test(left);
    const range = looksLikeRange ? rangeOf(left) : null;
    const code = range?.join('-') ?? left;
    const shown = excerpt(code || written);
    const rival =
      lines.get(code) ??
      (range && ranges.find((other) => isInRange(range[0], other.range) || isInRange(other.range[0], range)));
    const complain = (cause: Text) => problems.push(problemOnLine(field, line, cause));
    if (code === '') {
      complain({ pl: `zapisz „${shown}” jako kod = umowa.`, en: `write "${shown}" as code = contract.` });
    } else if (looksLikeRange && !range) {
      complain({
        pl: `zakres „${shown}” musi rosnąć, a jego końce mieć tyle samo cyfr.`,
        en: `the range "${shown}" must rise, and its ends must have as many digits.`,
      });
    } else if (rival) {
      complain({
        pl: `„${shown}” pokrywa się z wierszem ${rival.line}.`,
        en: `"${shown}" overlaps line ${rival.line}.`,
      });
    } else {
      lines.set(code, { code, contractRef, line });
      if (range) ranges.push({ range, line });
    }
  }
  return { lines: [...lines.values()], problems };
}
