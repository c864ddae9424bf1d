import { inBatches } from '@/lib/db/bulk';
import { excerpt } from '@/lib/files/excerpt';
import { Flaw } from '@/lib/files/flaw';
import type { InputFile } from '@/lib/files/input-file';
import { openTable, type TableKind } from '@/lib/files/open-table';
import { cellAt, type TableBatch } from '@/lib/files/table';
import { parseReference } from '@/lib/files/values/digits';
import type { Warnings } from '@/lib/files/warnings';
import type { SubscriberDetails } from '@/lib/subscribers/subscriber-details';
import { type Problem, problemsOf, refuse } from '@/lib/text/refusal';
import { CONTRACT_COLUMNS, type ContractColumn, type ContractRow, readContractRow } from './read-contract-row';

export type { ContractRow };

export interface ContractsBatch {
  /** Those with no problem of their own. */
  rows: ContractRow[];
  problems: Problem[];
}

export const CONTRACTS_FILE: TableKind<ContractColumn> = {
  id: 'contracts',
  name: { pl: 'pliku umów', en: 'a contracts file' },
  columns: CONTRACT_COLUMNS,
};

/** A few hundred bytes of each row stay in memory, to be compared with later rows. */
const MOST_ROWS = 200_000;
const ROWS_IN_BATCH = 500;

/** Remembers the rows so far, to find where a later one contradicts them. */
class EarlierRows {
  private readonly contractLines = new Map<string, number>();
  /** As JSON, since the cells themselves would keep the whole file's text alive. */
  private readonly subscribers = new Map<string, string>();

  checkContract(ref: string | Flaw, line: number): Problem[] {
    if (ref instanceof Flaw) return [];
    const first = this.contractLines.get(ref);
    if (first === undefined) {
      this.contractLines.set(ref, line);
      return [];
    }
    const text = {
      pl: `Umowa „${ref}” jest już w wierszu ${first}.`,
      en: `Contract "${ref}" is already on line ${first}.`,
    };
    return [{ code: 'contract-repeated', field: 'contract', text }];
  }

  checkSubscriber(ref: string | Flaw, line: number, details?: SubscriberDetails): Problem[] {
    if (ref instanceof Flaw || !details) return [];
    const known = this.subscribers.get(ref);
    if (known === undefined) {
      this.subscribers.set(ref, JSON.stringify({ line, details }));
      return [];
    }
    const first = JSON.parse(known) as { line: number; details: SubscriberDetails };
    return (Object.keys(details) as (keyof SubscriberDetails)[])
      .filter((field) => details[field] !== first.details[field])
      .map((field) => {
        const [here, there] = [details, first.details].map((source) => excerpt(source[field] ?? ''));
        const text = {
          pl: `Abonent „${ref}” ma tu „${here}”, a w wierszu ${first.line} „${there}”.`,
          en: `Subscriber "${ref}" has "${here}" here, but "${there}" on line ${first.line}.`,
        };
        return { code: 'subscriber-differs', field, text };
      });
  }
}

function readBatch(fileName: string, { at, rows }: TableBatch<ContractColumn>, earlier: EarlierRows): ContractsBatch {
  const batch: ContractsBatch = { rows: [], problems: [] };
  for (const source of rows) {
    const { line, flaw } = source;
    const place = `${fileName}:${line}`;
    if (flaw) {
      batch.problems.push({ code: flaw.code, text: flaw.text, place });
      continue;
    }
    const { row, details, problems } = readContractRow(line, (column) => cellAt(source, at[column]));
    problems.push(
      ...earlier.checkSubscriber(parseReference(cellAt(source, at.subscriber)), line, details),
      ...earlier.checkContract(parseReference(cellAt(source, at.contract)), line),
    );
    batch.problems.push(...problems.map((problem) => ({ ...problem, place })));
    if (row && problems.length === 0) batch.rows.push(row);
  }
  return batch;
}

/** Finds all that the file alone can show to be wrong. A file that cannot be read at all is one more problem. */
export async function* readContractsFile(file: InputFile, warnings: Warnings): AsyncGenerator<ContractsBatch> {
  const earlier = new EarlierRows();
  let count = 0;
  try {
    for await (const table of await openTable(file, CONTRACTS_FILE, warnings)) {
      count += table.rows.length;
      if (count > MOST_ROWS) {
        refuse('file-too-large', {
          pl: `Plik przekracza limit ${MOST_ROWS} umów. Podziel go.`,
          en: `The file is over the limit of ${MOST_ROWS} contracts. Split it.`,
        });
      }
      for (const rows of inBatches(table.rows, ROWS_IN_BATCH)) yield readBatch(file.name, { ...table, rows }, earlier);
    }
  } catch (error) {
    yield { rows: [], problems: problemsOf(error).map((problem) => ({ ...problem, place: file.name })) };
  }
}
