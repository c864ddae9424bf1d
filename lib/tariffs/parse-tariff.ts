import type { z } from 'zod';
import { type Problem, Refusal } from '@/lib/text/refusal';
import { checkTariff } from './checks/check-tariff';
import type { Finding } from './checks/finding';
import { readYaml, type SourceFile } from './read-yaml';
import type { Deck } from './schema/deck';
import { sharedTableSchema, type Tariff, tariffSchema } from './schema/tariff';

export type SharedTables = (name: string) => SourceFile | undefined;
/** Finds the line of a finding in the files that a tariff was read from. */
export type Locate = (finding: Finding) => Problem;

/**
 * Reads a tariff file, and merges in the shared tables that it names and the decks kept beside it. Gives every error
 * with its place: first those of form, and once the form is right, the tariff with those of meaning.
 */
export function examineTariff(
  file: SourceFile,
  sharedTable: SharedTables,
  decks: Deck[] = [],
): { tariff: Tariff | null; problems: Problem[]; locate?: Locate } {
  const main = readYaml(file, tariffSchema);
  if (!main.value) return { tariff: null, problems: main.problems };

  const parts: { value: z.output<typeof sharedTableSchema>; locate: typeof main.locate }[] = [
    { value: main.value, locate: main.locate },
  ];
  const problems: Problem[] = [];
  for (const [index, name] of main.value.include.entries()) {
    const source = sharedTable(name);
    const table = source && readYaml(source, sharedTableSchema);
    const text = { en: `there is no shared table "${name}"`, pl: `nie ma wspólnej tabeli „${name}”` };
    problems.push(...(table?.problems ?? [main.locate({ path: ['include', index], code: 'id-unknown', text })]));
    if (table?.value) parts.push({ value: table.value, locate: table.locate });
  }
  if (problems.length > 0) return { tariff: null, problems };

  const locateInParts = (finding: Finding): Problem => {
    const [section, position, ...rest] = finding.path;
    if (section !== 'rates' && section !== 'bands' && section !== 'settled') return main.locate(finding);
    let index = Number(position);
    for (const { value, locate } of parts) {
      if (index < value[section].length) return locate({ ...finding, path: [section, index, ...rest] });
      index -= value[section].length;
    }
    return main.locate(finding);
  };
  const tariff = {
    ...main.value,
    include: [],
    bands: parts.flatMap(({ value }) => value.bands),
    rates: parts.flatMap(({ value }) => value.rates),
    settled: parts.flatMap(({ value }) => value.settled),
    decks: [...main.value.decks, ...decks],
  };
  return { tariff, problems: checkTariff(tariff).map(locateInParts), locate: locateInParts };
}

/** Refuses a file that has any error. */
export function parseTariff(file: SourceFile, sharedTable: SharedTables): Tariff {
  const { tariff, problems } = examineTariff(file, sharedTable);
  if (!tariff || problems.length > 0) throw new Refusal(problems);
  return tariff;
}
