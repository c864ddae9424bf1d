import type { Columns } from '@/lib/files/header';

const NAMES = {
  date: [
    'data',
    'data księgowania',
    'data zaksięgowania',
    'data wpłaty',
    'data wpływu',
    'booking date',
    'posting date',
  ],
  operation_date: ['data operacji', 'data transakcji', 'data płatności', 'transaction date', 'payment date'],
  value_date: ['data waluty', 'data efektywna', 'data rozliczenia'],
  amount: [
    ...['kwota', 'kwota operacji', 'kwota transakcji', 'kwota przelewu', 'kwota wpłaty', 'kwota PLN', 'kwota zł'],
    ...['kwota transakcji (waluta rachunku)', 'amount PLN', 'transaction amount'],
  ],
  credit: ['uznania', 'uznanie', 'wpływy', 'wpływ', 'ma', 'kwota ma', 'money in'],
  debit: ['obciążenia', 'obciążenie', 'wydatki', 'winien', 'wn', 'kwota wn', 'money out'],
  hold: ['kwota blokady/zwolnienie blokady', 'kwota blokady'],
  converted_amount: ['kwota w walucie rachunku'],
  account_currency: ['waluta rachunku'],
  currency: ['waluta', 'waluta operacji', 'waluta transakcji'],
  title: ['tytuł', 'tytułem', 'tytuł przelewu', 'tytuł operacji', 'tytuł płatności', 'tytuł wpłaty'],
  description: ['opis', 'opis operacji', 'opis transakcji'],
  details: ['szczegóły', 'szczegóły transakcji', 'uwagi'],
  type: ['typ', 'typ operacji', 'typ transakcji', 'rodzaj', 'rodzaj operacji', 'rodzaj transakcji'],
  side: ['strona', 'kierunek', 'direction', 'Wn/Ma', 'C/D', 'D/C', 'debit/credit', 'credit/debit'],
  payer: [
    ...['nadawca', 'nazwa nadawcy', 'dane nadawcy', 'nadawca/odbiorca', 'odbiorca/nadawca', 'odbiorca/zleceniodawca'],
    ...['kontrahent', 'dane kontrahenta', 'nazwa kontrahenta', 'płatnik', 'wpłacający', 'zleceniodawca', 'nazwa'],
    ...['name', 'payer name', 'sender', 'counterparty'],
  ],
  payer_account: [
    ...['rachunek nadawcy', 'numer rachunku nadawcy', 'nr rachunku nadawcy', 'konto nadawcy', 'rachunek źródłowy'],
    ...['rachunek kontrahenta', 'numer rachunku kontrahenta', 'numer konta', 'nr konta', 'nr rachunku'],
    ...['numer rachunku', 'na konto/z konta', 'sender account', 'counterparty account'],
  ],
  account: ['rachunek', 'konto', 'IBAN'],
  credited_account: ['rachunek odbiorcy', 'numer rachunku odbiorcy', 'rachunek docelowy', 'na konto', 'to account'],
  virtual_account: ['rachunek wirtualny', 'numer rachunku wirtualnego', 'subkonto', 'ID IPH'],
  reference: [
    'numer referencyjny',
    'nr referencyjny',
    'referencje',
    'nr transakcji',
    'numer transakcji',
    'id transakcji',
  ],
  id: ['identyfikator', 'transaction id'],
  balance: ['saldo', 'saldo po operacji', 'saldo po transakcji'],
};

const IGNORED = [
  ...['nazwa banku', 'nazwa odbiorcy', 'adres nadawcy/odbiorcy', 'numer rachunku/karty', 'kategoria'],
  'kwota płatności w walucie',
];

export type CsvColumn = keyof typeof NAMES;

/** The first that a row fills is the day of payment. */
export const DATE_COLUMNS = ['date', 'operation_date', 'value_date'] as const;

/** A statement needs one of the dates, and a signed amount or a column of credits. */
export const CSV_LAYOUTS: Columns<CsvColumn>[] = DATE_COLUMNS.flatMap((date) =>
  (['amount', 'credit'] as const).map((amount) => ({ names: NAMES, required: [date, amount], ignored: IGNORED })),
);
