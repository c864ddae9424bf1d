import { excerpt } from '@/lib/files/excerpt';
import { Flaw } from '@/lib/files/flaw';
import type { InputFile } from '@/lib/files/input-file';
import { openTable, type TableKind } from '@/lib/files/open-table';
import { cellAt } from '@/lib/files/table';
import { parseReference } from '@/lib/files/values/digits';
import { Warnings } from '@/lib/files/warnings';
import type { SubscriberDetails } from '@/lib/subscribers/subscriber-details';
import { type Problem, problemsOf, refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { CONTRACT_COLUMNS, type ContractColumn, type ContractRow, readContractRow } from './read-contract-row';

export type { ContractRow };

export interface ContractsFile {
  /** Those with no problem of their own. */
  rows: ContractRow[];
  problems: Problem[];
  /** What was assumed or left out, such as a column with an unknown name. */
  warnings: Text[];
}

export const CONTRACTS_FILE: TableKind<ContractColumn> = {
  id: 'contracts',
  name: { pl: 'pliku umów', en: 'a contracts file' },
  columns: CONTRACT_COLUMNS,
};

/** The rows are held in memory, to be imported all or none. */
const MOST_ROWS = 200_000;

/** Remembers the rows so far, to find where a later one contradicts them. */
class EarlierRows {
  private readonly contractLines = new Map<string, number>();
  private readonly subscribers = new Map<string, { line: number; details: SubscriberDetails }>();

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
    const first = this.subscribers.get(ref) ?? { line, details };
    this.subscribers.set(ref, first);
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

/** Finds all that the file alone can show to be wrong. A file that cannot be read at all is one more problem. */
export async function readContractsFile(file: InputFile): Promise<ContractsFile> {
  const warnings = new Warnings();
  const result: ContractsFile = { rows: [], problems: [], warnings: warnings.texts };
  const report = (place: string, problems: Problem[]) =>
    result.problems.push(...problems.map((problem) => ({ ...problem, place })));
  const earlier = new EarlierRows();
  let count = 0;
  try {
    for await (const { at, rows } of await openTable(file, CONTRACTS_FILE, warnings)) {
      count += rows.length;
      if (count > MOST_ROWS) {
        refuse('file-too-large', {
          pl: `Plik przekracza limit ${MOST_ROWS} umów. Podziel go.`,
          en: `The file is over the limit of ${MOST_ROWS} contracts. Split it.`,
        });
      }
      for (const source of rows) {
        const { line, flaw } = source;
        if (flaw) {
          report(`${file.name}:${line}`, [{ code: flaw.code, text: flaw.text }]);
          continue;
        }
        const { row, details, problems } = readContractRow(line, (column) => cellAt(source, at[column]));
        problems.push(
          ...earlier.checkSubscriber(parseReference(cellAt(source, at.subscriber)), line, details),
          ...earlier.checkContract(parseReference(cellAt(source, at.contract)), line),
        );
        report(`${file.name}:${line}`, problems);
        if (row && problems.length === 0) result.rows.push(row);
      }
    }
  } catch (error) {
    report(file.name, problemsOf(error));
  }
  return result;
}
