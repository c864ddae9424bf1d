import { isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { type Problem, Refusal } from '@/lib/text/refusal';
import { inBoth } from '@/lib/text/text';
import { checkTariff } from './checks/check-tariff';
import type { Finding } from './checks/finding';
import { findingsOf } from './schema-findings';
import type { Deck } from './schema/deck';
import { sharedTableSchema, type Tariff, tariffSchema } from './schema/tariff';

export interface SourceFile {
  name: string;
  text: string;
}

function readYaml<Schema extends z.ZodType>({ name, text }: SourceFile, schema: Schema) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'error' });
  const placeAt = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return `${name}:${line}:${col}`;
  };
  const locate = ({ path, code, text }: Finding): Problem => {
    const nodes = path.map((_, index) => document.getIn(path.slice(0, index + 1), true));
    return { code, text, field: path.join('.'), place: placeAt(nodes.findLast(isNode)?.range?.[0] ?? 0) };
  };
  const syntaxProblem = (message: string, offset = 0): Problem => ({
    code: 'yaml',
    text: inBoth(() => message),
    place: placeAt(offset),
  });

  let problems = document.errors.map((error) => syntaxProblem(error.message, error.pos[0]));
  if (problems.length > 0) return { problems, locate };
  let content: unknown;
  try {
    content = document.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    return { problems: [syntaxProblem((error as Error).message)], locate };
  }
  const result = schema.safeParse(content, { reportInput: true });
  problems = result.error?.issues.flatMap((issue) => findingsOf(issue)).map(locate) ?? [];
  return { value: result.data, problems, locate };
}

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
