import type { Grid, Row } from '@/lib/files/grid';
import { checkHeader, type Header, headerReader } from '@/lib/files/header';
import type { InputFile } from '@/lib/files/input-file';
import { isEmpty, openGrids, refuseEmpty, warnOfOtherSheets } from '@/lib/files/open-grids';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import { cellAt, readTable } from '@/lib/files/table';
import { Warnings } from '@/lib/files/warnings';
import type { Basis } from '@/lib/money/money';
import { type DeckRow, describeMatch, matchOf } from '@/lib/tariffs/deck-rows';
import { type Problem, refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { AMOUNT_KINDS, type AmountKind, DECK_COLUMNS, type DeckColumn } from './columns';
import { type Cells, readDeckRow, type RowRules } from './read-deck-row';

export const MOST_DECK_ROWS = 200_000;

export interface DeckFileOptions extends RowRules {
  /** Of the prices. Needed where the header does not say. */
  basis: Basis | null;
  /** Taken where the file has both. */
  preferredBasis: Basis;
}

export interface DeckFile {
  basis: Basis;
  rows: DeckRow[];
  /** As written. */
  header: string;
  rejected: (ReturnedRow & { causes: Problem[] })[];
  warnings: Text[];
}

type Positions = Header<DeckColumn>['at'];

const PRICE_KINDS = AMOUNT_KINDS.filter((kind) => kind !== 'setup');
const PRICE_COLUMNS = PRICE_KINDS.flatMap((kind) => [kind, `${kind}-net`, `${kind}-gross`] as const);
const DESTINATION_COLUMNS = ['prefix', 'country', 'name'] as const;
const BASES = ['net', 'gross'] as const;
const REPEATED = { pl: 'pominięto powtórzenie z tą samą ceną.', en: 'a repeat with the same price was left out.' };

function findDeckHeader(grids: Grid[]): { grid: Grid; header: Header<DeckColumn>; required: DeckColumn[] } {
  const readHeader = headerReader({ names: DECK_COLUMNS, required: [] });
  for (const grid of grids) {
    for (const header of grid.head.map(readHeader)) {
      const [destination, price] = [DESTINATION_COLUMNS, PRICE_COLUMNS].map((names) =>
        names.find((name) => header.at[name] >= 0),
      );
      if (destination && price) return { grid, header, required: [destination, price] };
    }
  }
  return refuse('not-a-deck', {
    pl: 'Nie znaleziono nagłówka tabeli stawek. Potrzebna jest kolumna „Prefiks” albo „Kraj” oraz „Cena”, „Cena netto” albo „Cena brutto”, w złotych.',
    en: 'No header of a rate deck was found. It needs a column "Prefix" or "Country", and "Price", "Net price" or "Gross price", in złoty.',
  });
}

function chooseBasis(at: Positions, { basis, preferredBasis }: DeckFileOptions): Basis {
  const named = BASES.filter((each) => PRICE_KINDS.some((kind) => at[`${kind}-${each}`] >= 0));
  const chosen = basis ?? (named.includes(preferredBasis) ? preferredBasis : named[0]);
  if (!chosen) {
    const text = {
      pl: 'Nagłówek nie mówi, czy ceny są netto, czy brutto. Wskaż to tutaj.',
      en: 'The header does not say whether the prices are net or gross. Choose here.',
    };
    refuse('basis-unknown', text, 'basis');
  }
  const other = chosen === 'net' ? 'gross' : 'net';
  if (AMOUNT_KINDS.some((kind) => at[`${kind}-${other}`] >= 0 && at[`${kind}-${chosen}`] < 0 && at[kind] < 0)) {
    const [wanted, found] = chosen === 'net' ? ['netto', 'brutto'] : ['brutto', 'netto'];
    const text = {
      pl: `Ceny mają być ${wanted}, a plik podaje część kwot tylko ${found}.`,
      en: `The prices are taken as ${chosen}, but the file has some amounts only as ${other}.`,
    };
    refuse('basis-mixed', text, 'basis');
  }
  return chosen;
}

function columnReader(at: Positions, basis: Basis): (column: string) => number {
  const inBasis = new Map(
    AMOUNT_KINDS.map((kind) => [kind, at[`${kind}-${basis}`] >= 0 ? at[`${kind}-${basis}`] : at[kind]]),
  );
  return (column) => inBasis.get(column as AmountKind) ?? at[column as DeckColumn] ?? -1;
}

function repeatedPrefix({ destination, price }: DeckRow, line: number): Problem {
  const { pl, en } = describeMatch(matchOf(destination));
  const text = {
    pl: `Kierunek ${pl} ma już inną cenę lub taktowanie w wierszu ${line} (${price.replace('.', ',')}).`,
    en: `${en} already has another price or charging on line ${line} (${price}).`,
  };
  return { code: 'prefix-repeated', field: /^[A-Z]/.test(destination) ? 'country' : 'prefix', text };
}

/** Reads a table of prices by prefix or country. A row that cannot be trusted is rejected with its line and cause. */
export async function readDeckFile(file: InputFile, options: DeckFileOptions): Promise<DeckFile> {
  const warnings = new Warnings();
  const grids = await openGrids(file, warnings);
  if (isEmpty(grids)) refuseEmpty();
  const { required, ...table } = findDeckHeader(grids);
  checkHeader(table.header);
  warnOfOtherSheets(grids, table.grid, warnings);
  const basis = chooseBasis(table.header.at, options);

  const taken = new Map<string, { line: number; row: DeckRow }>();
  const rejected: DeckFile['rejected'] = [];
  function take(row: Row, cell: Cells): Problem[] {
    if (row.flaw) return [{ code: row.flaw.code, text: row.flaw.text }];
    const { rows, problems } = readDeckRow(cell, options);
    for (const { destination, price, charging, setup } of rows) {
      const first = taken.get(destination);
      if (!first) continue;
      const isSame = first.row.price === price && first.row.charging === charging && first.row.setup === setup;
      if (isSame) warnings.aboutRow(row.line, REPEATED);
      else problems.push(repeatedPrefix(first.row, first.line));
    }
    if (problems.length > 0) return problems;
    for (const each of rows)
      if (!taken.has(each.destination)) taken.set(each.destination, { line: row.line, row: each });
    return [];
  }

  for await (const { at, header, rows } of readTable(table, { names: DECK_COLUMNS, required }, warnings)) {
    const indexOf = columnReader(at, chooseBasis(at, { ...options, basis }));
    const titles = at === table.header.at ? table.header.row : null;
    for (const row of rows) {
      const problems = take(row, (column) => cellAt(row, indexOf(column)));
      if (problems.length === 0) continue;
      const causes = problems.map(({ field, ...problem }) => ({
        ...problem,
        field: field && ((titles && cellAt(titles, indexOf(field))) || field),
        place: `${file.name}:${row.line}`,
      }));
      rejected.push({ line: row.line, raw: row.raw, header, causes });
    }
    if (taken.size + rejected.length > MOST_DECK_ROWS) {
      refuse('too-many-rows', {
        pl: `Tabela stawek może mieć najwyżej ${MOST_DECK_ROWS} pozycji.`,
        en: `A rate deck can have at most ${MOST_DECK_ROWS} rows.`,
      });
    }
  }
  if (taken.size + rejected.length === 0) {
    refuse('no-rows', { pl: 'Pod nagłówkiem nie ma żadnej stawki.', en: 'There is no rate under the header.' });
  }
  const rows = [...taken.values()].map(({ row }) => row);
  return { basis, rows, header: table.header.row.raw, rejected, warnings: warnings.texts };
}
