import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import { toDbDate } from '@/lib/db/columns';
import { DOCUMENT_NAMES } from '@/lib/documents/issue-documents';
import { BYTE_ORDER_MARK, semicolonLine } from '@/lib/files/write-csv';
import type { Sale, SalesRegister } from './sales-register';

interface RegisterColumn {
  header: string;
  type: 'text' | 'date' | 'amount';
  width: number;
  of(sale: Sale, index: number): string | null;
  total?: string;
}

const text = (header: string, width: number, of: RegisterColumn['of']): RegisterColumn => {
  return { header, type: 'text', width, of };
};
const date = (header: string, of: RegisterColumn['of']): RegisterColumn => ({ header, type: 'date', width: 17, of });
const amount = (header: string, total: string, of: RegisterColumn['of']): RegisterColumn => {
  return { header, type: 'amount', width: 14, of, total };
};

/** In Polish, as the accountant's other papers are. Each rate of VAT that occurs in the month gets two columns. */
function columnsOf(register: SalesRegister): RegisterColumn[] {
  const ofRates = register.byRate.flatMap(({ percent, net, vat }) => {
    const rowOf = ({ vatRows }: Sale) => vatRows.find((row) => row.percent === percent);
    return [
      amount(`Netto ${percent}%`, net, (sale) => rowOf(sale)?.net ?? null),
      amount(`VAT ${percent}%`, vat, (sale) => rowOf(sale)?.vat ?? null),
    ];
  });
  return [
    text('Lp.', 7, (_, index) => String(index + 1)),
    text('Numer', 20, ({ number }) => number),
    text('Rodzaj', 19, ({ kind }) => DOCUMENT_NAMES[kind].pl),
    date('Data wystawienia', ({ issuedOn }) => issuedOn),
    date('Data sprzedaży', ({ suppliedOn }) => suppliedOn),
    date('Termin płatności', ({ dueOn }) => dueOn),
    text('Nr abonenta', 13, ({ buyer }) => buyer.ref),
    text('Nabywca', 40, ({ buyer }) => buyer.name),
    text('NIP', 13, ({ buyer }) => buyer.nip),
    text('Adres', 40, ({ buyer }) => `${buyer.street}, ${buyer.postcode} ${buyer.city}`),
    ...ofRates,
    amount('Razem netto', register.net, ({ net }) => net),
    amount('Razem VAT', register.vat, ({ vat }) => vat),
    amount('Razem brutto', register.gross, ({ gross }) => gross),
    text('Dotyczy faktury', 20, ({ corrects }) => corrects),
    text('Oznaczenie JPK', 16, ({ marker }) => marker),
    text('Numer KSeF', 38, ({ ksefNumber }) => ksefNumber),
  ];
}

/** It has no row of totals, which a program that imports it would take for a sale. */
export function registerAsCsv(register: SalesRegister): string {
  const columns = columnsOf(register);
  const rows = register.sales.map((sale, index) =>
    columns.map((column) => {
      const value = column.of(sale, index);
      return column.type === 'amount' && value !== null ? value.replace('.', ',') : value;
    }),
  );
  return BYTE_ORDER_MARK + [columns.map(({ header }) => header), ...rows].map(semicolonLine).join('');
}

/** A spreadsheet has only floats. An amount's 14 digits come through unchanged, and nothing is computed with them. */
function sheetCell(type: RegisterColumn['type'], value: string | null, fontWeight?: 'bold'): SheetCell {
  if (value === null) return null;
  if (type === 'amount') return { type: Number, value: Number(value), format: '#,##0.00', fontWeight };
  if (type === 'date') return { type: Date, value: toDbDate(value), format: 'yyyy-mm-dd', align: 'left' };
  // The text format keeps a name such as "=1+1" from becoming a formula even when its cell is edited.
  return { type: String, value, format: '@', fontWeight };
}

export function registerAsXlsx(register: SalesRegister): Promise<Buffer> {
  const columns = columnsOf(register);
  const rows = [
    columns.map(({ header }) => sheetCell('text', header, 'bold')),
    ...register.sales.map((sale, index) => columns.map((column) => sheetCell(column.type, column.of(sale, index)))),
    columns.map(({ total = null }, index) => sheetCell(index ? 'amount' : 'text', index ? total : 'Razem', 'bold')),
  ];
  return writeExcelFile(rows, {
    sheet: `Sprzedaż ${register.month}`,
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
  }).toBuffer();
}
