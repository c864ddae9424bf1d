import { formatDate } from '@/lib/calendar/dates';
import type { DocumentContent, DocumentKind, IssuedLine } from '@/lib/documents/document';
import { formatNumber } from '@/lib/numbering/normalise';

export const KIND_WORDS: Record<DocumentKind, { title: string; seller: string; buyer: string; lines: string }> = {
  invoice: { title: 'Faktura VAT', seller: 'Sprzedawca', buyer: 'Nabywca', lines: 'Usługi i opłaty' },
  correction: {
    title: 'Faktura korygująca',
    seller: 'Sprzedawca',
    buyer: 'Nabywca',
    lines: 'Korygowane pozycje (różnica)',
  },
  debit_note: { title: 'Nota obciążeniowa', seller: 'Wystawca', buyer: 'Odbiorca', lines: 'Tytuł obciążenia' },
};

const NUMBERS_SHOWN = 4;

/** "np." (nie podlega) is the trade's mark for what is outside VAT. */
export function formatVatRate(percent: number | null): string {
  return percent === null ? 'np.' : `${percent}%`;
}

/** From the first to the last date of the lines: a range, a single day, or null when they have no dates. */
export function datesOf(lines: IssuedLine[]): { text: string; singleDay: boolean } | null {
  const dates = lines
    .flatMap((line) => [line.from, line.until])
    .filter((date) => date !== null)
    .sort();
  const [first, last] = [dates[0], dates.at(-1)];
  if (first === undefined || last === undefined) return null;
  const singleDay = first === last;
  return { text: singleDay ? formatDate(first) : `${formatDate(first)} – ${formatDate(last)}`, singleDay };
}

/** No line ends inside a number. */
export function listNumbers(numbers: string[]): string {
  return numbers.map((number) => formatNumber(number).replaceAll(' ', '\u00a0')).join(', ');
}

/** `Umowa U-1 · Szafirowy 70 · tel. 58 300 01 00`; a long list of numbers is cut to its start and a count. */
export function describeContract({ ref, plan, numbers }: DocumentContent['contracts'][number]): string {
  const parts = [`Umowa ${ref}`, plan];
  if (numbers.length > NUMBERS_SHOWN) {
    parts.push(`tel. ${listNumbers(numbers.slice(0, NUMBERS_SHOWN - 1))} i inne (razem\u00a0${numbers.length})`);
  } else if (numbers.length > 0) {
    parts.push(`tel. ${listNumbers(numbers)}`);
  }
  return parts.join(' · ');
}
