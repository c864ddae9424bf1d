import { isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import type { Problem } from '@/lib/text/refusal';
import { inBoth } from '@/lib/text/text';
import type { Finding } from './checks/finding';
import { findingsOf } from './schema-findings';

export interface SourceFile {
  name: string;
  text: string;
  /** What the text says, if that is known. The text is then parsed only to place a finding. */
  content?: unknown;
}

function parseText({ name, text }: SourceFile) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'error' });
  const placeAt = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return `${name}:${line}:${col}`;
  };
  return { document, placeAt };
}

/** Plain texts, lists and tables; or else the errors of syntax. */
export function contentOf(file: SourceFile, parsed = parseText(file)): { content?: unknown; problems: Problem[] } {
  const { document, placeAt } = parsed;
  const problem = (message: string, offset = 0) => ({
    code: 'yaml',
    text: inBoth(() => message),
    place: placeAt(offset),
  });
  if (document.errors.length > 0)
    return { problems: document.errors.map(({ message, pos }) => problem(message, pos[0])) };
  try {
    return { content: document.toJS({ maxAliasCount: 1000 }), problems: [] };
  } catch (error) {
    return { problems: [problem((error as Error).message)] };
  }
}

export function readYaml<Schema extends z.ZodType>(file: SourceFile, schema: Schema) {
  let parsed: ReturnType<typeof parseText> | undefined;
  const parse = () => (parsed ??= parseText(file));
  const locate = ({ path, code, text }: Finding): Problem => {
    const { document, placeAt } = parse();
    const nodes = path.map((_, index) => document.getIn(path.slice(0, index + 1), true));
    return { code, text, field: path.join('.'), place: placeAt(nodes.findLast(isNode)?.range?.[0] ?? 0) };
  };

  const { content, problems } = file.content ? { content: file.content, problems: [] } : contentOf(file, parse());
  if (problems.length > 0) return { problems, locate };
  const { data, error } = schema.safeParse(content, { reportInput: true });
  return { value: data, problems: error?.issues.flatMap((issue) => findingsOf(issue)).map(locate) ?? [], locate };
}
