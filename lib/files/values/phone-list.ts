import { Flaw, flawIn } from '../flaw';
import { restoreDigits } from './digits';
import { lineNumber, notALineNumber } from './phone';

/** `+48 58 300 01 00` is five pieces. */
const MOST_PIECES = 8;

interface Reading {
  number: string;
  rest: Reading | null;
  isAmbiguous: boolean;
}

/** Spaces part numbers and also group their digits, so every way to join the pieces is tried, from the end. */
function joinPieces(pieces: string[]): Reading | undefined {
  const readings = new Map<number, Reading | null>([[pieces.length, null]]);
  for (let start = pieces.length - 1; start >= 0; start--) {
    for (let end = start + 1; end <= start + MOST_PIECES; end++) {
      const rest = readings.get(end);
      const number = rest === undefined ? null : lineNumber(pieces.slice(start, end).join(' '));
      if (rest === undefined || number === null) continue;
      readings.set(start, { number, rest, isAmbiguous: readings.has(start) || rest?.isAmbiguous === true });
    }
  }
  return readings.get(0) ?? undefined;
}

function parseGroup(group: string): string[] | Flaw {
  const pieces: string[] = [];
  for (const piece of group.split(/\s+/)) {
    const digits = restoreDigits(piece);
    if (digits instanceof Flaw) return digits;
    pieces.push(digits);
  }
  const first = joinPieces(pieces);
  if (!first) {
    const culprit = pieces.find((piece) => piece.length > 4 && lineNumber(piece) === null) ?? group;
    return notALineNumber(culprit);
  }
  if (first.isAmbiguous) {
    return flawIn(group, 'ambiguous-numbers', {
      pl: 'można podzielić na numery na kilka sposobów. Zapisz każdy numer bez spacji.',
      en: 'can be split into numbers in several ways. Write each number without spaces.',
    });
  }
  const numbers = [];
  for (let reading: Reading | null = first; reading; reading = reading.rest) numbers.push(reading.number);
  return numbers;
}

/** Normalised numbers of lines, parted by spaces, commas, semicolons or line breaks. */
export function parsePhoneList(text: string): string[] | Flaw {
  const numbers: string[] = [];
  // The comma of `4,86E+10` or `583000100,0` parts nothing.
  for (const group of text.split(/[;\n]|,(?!\d+E\+|00?$)/i).map((part) => part.trim())) {
    const parsed = group === '' ? [] : parseGroup(group);
    if (parsed instanceof Flaw) return parsed;
    numbers.push(...parsed);
  }
  return numbers;
}
