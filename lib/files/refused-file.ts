import { groupBy } from '@/lib/collections/group-by';
import type { Problem } from '@/lib/text/refusal';
import type { Locale } from '@/lib/text/text';
import type { InputFile } from './input-file';
import { openTable, type TableKind } from './open-table';
import { type CsvFile, type ReturnedRow, returnRows } from './rejected-rows';
import { Warnings } from './warnings';

/** Of a place such as `contracts.csv:12`; 0 for a problem of the whole file. */
export function lineOf({ place }: Problem): number {
  return Number(/:(\d+)$/.exec(place ?? '')?.[1] ?? 0);
}

export function hasRowProblems(problems: Problem[]): boolean {
  return problems.length > 0 && problems.every((problem) => lineOf(problem) > 0);
}

/** A file that is taken whole or not at all comes back whole, with the causes beside the rows at fault. */
export async function returnRefusedFile<Name extends string>(
  file: InputFile,
  kind: TableKind<Name>,
  problems: Problem[],
  locale: Locale,
): Promise<CsvFile> {
  const causes = groupBy(problems, lineOf);
  const returned: ReturnedRow[] = [];
  for await (const { header, rows } of await openTable(file, kind, new Warnings())) {
    for (const { line, raw } of rows) returned.push({ line, raw, header, causes: causes.get(line) ?? [] });
  }
  return returnRows(file.name, returned, locale);
}
