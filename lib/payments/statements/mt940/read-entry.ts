import type { IsoDate } from '@/lib/calendar/dates';
import { Flaw, flawIn } from '@/lib/files/flaw';
import { parseDate } from '@/lib/files/values/moment';
import { type Money, money } from '@/lib/money/money';
import { type BankEntry, tidy, tidyReference } from '../statement';
import { readParticulars } from './read-particulars';
import type { Field } from './split-fields';

export const AMOUNT = String.raw`0*(\d{1,12}(?:[,.]\d{0,2})?)`;

// The letter after the mark is the currency's third: CN is a credit in PLN, and CR one in EUR, while RC is a reversal.
const ENTRY = new RegExp(String.raw`^\s*(\d\d)(\d\d)(\d\d)(\d{4})? *([RE]?[CD])[A-Z]?${AMOUNT}[NFS].{3}(.*)`);
/** Some banks end the line at the amount. With both its decimals and a :86: after it, it was not cut short. */
const ENDS_AT_AMOUNT = /^\s*\d{6,10}[A-Z]{1,3}\d+,\d\d\s*$/;
const MARKS = {
  C: { kind: 'credit', isMoneyIn: true },
  RC: { kind: 'reversal', isMoneyIn: false },
  D: { kind: 'debit', isMoneyIn: false },
  RD: { kind: 'debit', isMoneyIn: true },
  EC: { kind: 'pending', isMoneyIn: true },
  ED: { kind: 'pending', isMoneyIn: false },
} as const;

export function readAmount(text: string): Money {
  return money(text.replace(',', '.').replace(/\.$/, ''));
}

/** The booking day has no year of its own, and may lie across New Year from the value date. */
function bookingDate(valueDate: IsoDate, monthAndDay: string): IsoDate | Flaw {
  const gap = Number(monthAndDay.slice(0, 2)) - Number(valueDate.slice(5, 7));
  const year = Number(valueDate.slice(0, 4)) + (gap > 6 ? -1 : gap < -6 ? 1 : 0);
  return parseDate(`${year}-${monthAndDay.slice(0, 2)}-${monthAndDay.slice(2)}`);
}

/** A :61: with the :86: fields that follow it. */
export function readEntry({ line, lines }: Field, narratives: Field[], currency: string): BankEntry | Flaw {
  const [first = '', ...supplement] = lines;
  const coded = narratives.length > 0 && ENDS_AT_AMOUNT.test(first) ? `${first.trimEnd()}NMSC` : first;
  const [, year, month, day, booked, mark, figure, references = ''] = ENTRY.exec(coded) ?? [];
  if (mark === undefined || figure === undefined) {
    return flawIn(first, 'not-an-entry', {
      pl: 'nie jest operacją w polu :61:. Oczekiwano daty, znaku C lub D, kwoty i kodu operacji.',
      en: 'is not a transaction in a :61: field. Expected a date, C or D, an amount and a transaction code.',
    });
  }
  const valueDate = parseDate(`20${year}-${month}-${day}`);
  const paidOn = valueDate instanceof Flaw || !booked ? valueDate : bookingDate(valueDate, booked);
  if (paidOn instanceof Flaw) return paidOn;
  const { kind, isMoneyIn } = MARKS[mark as keyof typeof MARKS];
  const particulars = readParticulars(narratives.map((narrative) => narrative.lines));
  return {
    ...particulars,
    line,
    kind,
    amount: isMoneyIn ? readAmount(figure) : readAmount(figure).neg(),
    currency,
    paidOn,
    bankReference: tidyReference(references.split('//')[1] ?? '') ?? particulars.bankReference,
    details: tidy([particulars.details, references, ...supplement].join(' | ')),
  };
}
