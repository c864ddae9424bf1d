import { Flaw, flawIn } from '@/lib/files/flaw';
import { type Amount, parseAmount } from '@/lib/files/values/amount';
import { restoreDigits } from '@/lib/files/values/digits';
import { keyword } from '@/lib/files/values/keyword';
import { parseDate } from '@/lib/files/values/moment';
import { settle } from '@/lib/files/values/settle';
import type { Problem } from '@/lib/text/refusal';
import { type CsvColumn, DATE_COLUMNS } from './csv-columns';
import { type BankEntry, HOME_CURRENCY, tidy, tidyAccount, tidyReference } from './statement';

type Cell = (column: CsvColumn) => string;

const DEBIT_SIDE = /^(d|dr|dbit|debit|wn|winien|obciazenie|wydatek|wyplata|out|outgoing)$|wychodzac/;
const REVERSAL = /\b(storno|reversal)\b/i;

/** A card's hold is no transaction yet. */
const isHold = (cell: Cell) => cell('hold') !== '' && cell('amount') === '';

/** A transfer in another currency counts at what the bank gave for it. */
function inHomeCurrency(cell: Cell): Cell {
  if (cell('converted_amount') === '' || readCurrency(cell('account_currency')) !== HOME_CURRENCY) return cell;
  return (column) =>
    cell(column === 'amount' ? 'converted_amount' : column === 'currency' ? 'account_currency' : column);
}

function readAmount(cell: Cell): Amount | Flaw {
  if (isHold(cell)) return parseAmount(cell('hold'));
  if (cell('amount') !== '') {
    const read = parseAmount(cell('amount'));
    const isDebit = [cell('side'), cell('type')].some((text) => DEBIT_SIDE.test(keyword(text)));
    return read instanceof Flaw || !isDebit ? read : { ...read, amount: read.amount.abs().neg() };
  }
  const credit = parseAmount(cell('credit'));
  if (!/[1-9]/.test(cell('debit'))) return credit;
  if (/[1-9]/.test(cell('credit'))) {
    return flawIn(cell('credit'), 'credit-and-debit', {
      pl: 'to uznanie w wierszu, który ma też obciążenie.',
      en: 'is a credit in a row that also has a debit.',
    });
  }
  const debit = parseAmount(cell('debit'));
  return debit instanceof Flaw ? debit : { ...debit, amount: debit.amount.abs().neg() };
}

function readCurrency(text: string): string | null | Flaw {
  if (text === '') return null;
  if (keyword(text) === 'zl') return HOME_CURRENCY;
  if (/^[a-z]{3}$/i.test(text)) return text.toUpperCase();
  return flawIn(text, 'not-a-currency', { pl: 'nie jest kodem waluty.', en: 'is not the code of a currency.' });
}

/** A spreadsheet that has cut the digits of an account may have cut them from what tells whose money it is. */
function readDigits(text: string): string | Flaw {
  return /^'?\d[.,]?\d*e\+\d+$/i.test(text) ? restoreDigits(text) : text;
}

function kindOf({ amount }: Amount, description: string): BankEntry['kind'] {
  if (amount.lt(0)) return REVERSAL.test(description) ? 'reversal' : 'debit';
  return REVERSAL.test(description) ? 'debit' : 'credit';
}

/** `cells` is the whole row: some banks spread labelled values such as `Tytuł: …` over columns with no name. */
export function readCsvRow(line: number, written: Cell, cells: string[]): BankEntry | { problem: Problem } {
  const cell = inHomeCurrency(written);
  const labelled = (label: RegExp) => cells.find((text) => label.test(text))?.replace(label, '') ?? '';
  const { values, problems } = settle({
    date: parseDate(DATE_COLUMNS.map(cell).find(Boolean) ?? ''),
    amount: readAmount(cell),
    currency: readCurrency(cell('currency')),
    payer_account: readDigits(cell('payer_account') || labelled(/^Rachunek nadawcy:/i) || cell('account')),
    virtual_account: readDigits(cell('virtual_account') || cell('credited_account')),
  });
  if (!values) return { problem: problems[0] as Problem };
  const reference = readDigits(cell('reference') || cell('id'));
  const title = tidy(cell('title') || labelled(/^Tytuł:/i) || cell('description') || cell('details'));
  // A payer may write anything in a title, so on money coming in only the bank's own words count.
  const description = values.amount.amount.lt(0) ? `${cell('type')} ${cell('description')} ${title}` : cell('type');
  return {
    line,
    kind: isHold(cell) ? 'pending' : kindOf(values.amount, description),
    amount: values.amount.amount,
    currency: values.amount.currency ?? values.currency ?? HOME_CURRENCY,
    paidOn: values.date,
    title,
    payerName: tidy(cell('payer') || labelled(/^Nazwa nadawcy:/i)),
    payerAccount: tidyAccount(values.payer_account),
    creditedAccount: tidyAccount(values.virtual_account),
    bankReference: reference instanceof Flaw ? null : tidyReference(reference.replace(/^="(.*)"$/, '$1')),
    details: tidy(cells.filter(Boolean).join(' | ')),
  };
}
