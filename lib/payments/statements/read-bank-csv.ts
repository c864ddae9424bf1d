import { groupBy } from '@/lib/collections/group-by';
import { checkDayFirst } from '@/lib/files/check-day-first';
import { Flaw } from '@/lib/files/flaw';
import type { Grid, Row } from '@/lib/files/grid';
import { checkHeader, findHeader } from '@/lib/files/header';
import type { InputFile } from '@/lib/files/input-file';
import { isEmpty, openGrids, refuseEmpty, warnOfOtherSheets } from '@/lib/files/open-grids';
import { cellAt, readTable } from '@/lib/files/table';
import { parseAmount } from '@/lib/files/values/amount';
import type { Warnings } from '@/lib/files/warnings';
import { type Money, sum } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';
import { CSV_LAYOUTS, type CsvColumn, DATE_COLUMNS } from './csv-columns';
import { readCsvRow } from './read-csv-row';
import { type BankEntry, HOME_CURRENCY, type Statement } from './statement';

type Positions = Record<CsvColumn, number>;

const FOOTER = { pl: 'pominięto tekst, który nie jest operacją.', en: 'text that is not a transaction was left out.' };

function findTable(grids: Grid[]) {
  for (const columns of CSV_LAYOUTS) {
    const found = findHeader(grids, columns);
    if (found?.header.missing.length !== 0) continue;
    const { header } = found;
    // Banks put a currency after each amount; the first is the transaction's.
    header.repeated = header.repeated.filter((name) => name !== 'currency');
    const spreadsDescription = header.at.description === header.width - 1 && header.row.cells.length > header.width + 1;
    if (spreadsDescription) header.width = header.row.cells.length;
    return { ...found, columns };
  }
  refuse('not-a-statement', {
    pl: 'Nie rozpoznano wyciągu. Oczekiwano MT940, MT942, camt.053 albo tabeli z nagłówkiem, w którym są kolumny „data” i „kwota”.',
    en: 'This is not recognised as a bank statement. Expected MT940, MT942, camt.053, or a table whose header has the columns "date" and "amount".',
  });
}

/** A closing balance or a legal note under the table. */
function isFooter({ cells }: Row, at: Positions): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length <= 3 && filled.some((cell) => /^#?saldo (pocz|ko[nń]c)/i.test(cell))) return true;
  const dates = DATE_COLUMNS.map((column) => cells[at[column]] ?? '');
  return filled.length === 1 && !dates.some((cell) => /^\d/.test(cell)) && /^\D*\p{L}{3} \p{L}/u.test(filled[0] ?? '');
}

/** From the balance after each row, whichever way the rows are sorted. */
function balancesOf(entries: BankEntry[], after: Map<BankEntry, Money>): Pick<Statement, 'opening' | 'closing'> {
  const turnover = sum(entries.map(({ amount }) => amount));
  const readings = [entries, entries.toReversed()].flatMap((rows) => {
    const [first, last] = [rows[0], rows.at(-1)];
    const [start, end] = [first && after.get(first), last && after.get(last)];
    if (!first || !last || !start || !end || first.paidOn > last.paidOn) return [];
    return {
      opening: { date: first.paidOn, amount: start.minus(first.amount) },
      closing: { date: last.paidOn, amount: end },
    };
  });
  const agreeing = readings.find(({ opening, closing }) => opening.amount.plus(turnover).eq(closing.amount));
  return agreeing ?? readings[0] ?? { opening: null, closing: null };
}

function readStatement(rows: Row[], at: Positions, header: string, warnings: Warnings): Statement {
  const [entries, rejected]: [Statement['entries'], Statement['rejected']] = [[], []];
  const balanceAfter = new Map<BankEntry, Money>();
  for (const row of rows) {
    const { line, flaw, cells, raw } = row;
    if (isFooter(row, at)) {
      warnings.aboutRow(line, FOOTER);
      continue;
    }
    const read = flaw ? { problem: flaw } : readCsvRow(line, (column) => cellAt(row, at[column]), cells);
    if ('problem' in read) {
      rejected.push({ ...read.problem, line, written: { raw, header } });
      continue;
    }
    entries.push(read);
    const balance = parseAmount(cellAt(row, at.balance));
    if (!(balance instanceof Flaw)) balanceAfter.set(read, balance.amount);
  }
  const isForeign = entries.every(({ currency }) => currency !== HOME_CURRENCY);
  return {
    line: rows[0]?.line ?? 1,
    account: null,
    currency: (isForeign ? entries[0]?.currency : null) ?? HOME_CURRENCY,
    isNextPage: false,
    ...balancesOf(
      entries.filter(({ kind }) => kind !== 'pending'),
      balanceAfter,
    ),
    entries,
    rejected,
  };
}

/** Text or a workbook. Files that were joined end to end are a statement each. */
export async function readBankCsv(file: InputFile, warnings: Warnings): Promise<Statement[]> {
  const grids = await openGrids(file, warnings);
  if (isEmpty(grids)) refuseEmpty();
  const table = findTable(grids);
  checkHeader(table.header);
  warnOfOtherSheets(grids, table.grid, warnings);
  await checkDayFirst(table.grid, table.header.width, warnings);
  const batches = [];
  for await (const batch of readTable(table, table.columns, warnings)) batches.push(batch);
  return [...groupBy(batches, ({ at }) => at)].map(([at, parts]) =>
    readStatement(
      parts.flatMap(({ rows }) => rows),
      at,
      parts[0]?.header ?? '',
      warnings,
    ),
  );
}
