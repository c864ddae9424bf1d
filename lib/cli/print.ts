import { once } from 'node:events';
import { describeProblem, type Problem } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

const CHUNK = 65_536;
const MOST_PROBLEMS_SHOWN = 50;

/** To standard output, no faster than its reader takes it. */
export async function printAll(parts: Iterable<string> | AsyncIterable<string>): Promise<void> {
  let chunk = '';
  for await (const part of parts) {
    chunk += part;
    if (chunk.length < CHUNK) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

/** A chunk is written out before the next is asked for, so its memory may be used again. */
export async function printBytes(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) await new Promise((written) => process.stdout.write(chunk, written));
}

export function printJson(value: object): void {
  console.log(JSON.stringify(value, null, 2));
}

export function printWarnings(warnings: Text[], fileName?: string): void {
  for (const { en } of warnings) console.error(`${fileName ? `${fileName}: ` : ''}warning: ${en}`);
}

/** `problems` need hold only the first of `total`. */
export function printRejections(fileName: string, problems: (Problem & { line: number })[], total: number): void {
  for (const problem of problems.slice(0, MOST_PROBLEMS_SHOWN)) {
    console.error(describeProblem({ ...problem, place: `${fileName}:${problem.line}` }));
  }
  if (total > MOST_PROBLEMS_SHOWN)
    console.error(`${fileName}: ${total - MOST_PROBLEMS_SHOWN} more rows were rejected.`);
}
