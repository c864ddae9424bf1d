import { csvLine } from '@/lib/files/write-csv';
import { toAmount } from '@/lib/money/money';
import type { Locale } from '@/lib/text/text';
import type { AccountStatement } from './account-statement';
import { ENTRY_NAMES } from './entry-names';

const WORDS = {
  pl: {
    header: ['data', 'pozycja', 'numer', 'opis', 'kwota', 'saldo'],
    opening: 'Saldo początkowe',
    undoing: 'cofnięcie',
  },
  en: {
    header: ['date', 'entry', 'number', 'note', 'amount', 'balance'],
    opening: 'Opening balance',
    undoing: 'undone',
  },
};

/** With a byte-order mark, without which a spreadsheet garbles Polish letters. */
export function accountStatementCsv({ opening, lines }: AccountStatement, locale: Locale): string {
  const words = WORDS[locale];
  const rows = lines.map(({ date, kind, standing, number, note, amount, balance }) => {
    const name = ENTRY_NAMES[kind][locale] + (standing === 'undoing' ? ` (${words.undoing})` : '');
    return [date, name, number, note, toAmount(amount), toAmount(balance)];
  });
  return `\uFEFF${[words.header, [null, words.opening, null, null, null, toAmount(opening)], ...rows].map(csvLine).join('')}`;
}
