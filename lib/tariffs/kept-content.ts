import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '@/lib/config/package-path';
import { contentOf, type SourceFile } from './read-yaml';

function keep(content: unknown, kept: string): void {
  try {
    mkdirSync(path.dirname(kept), { recursive: true });
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify(content));
    renameSync(`${kept}.${process.pid}`, kept);
  } catch {
    // The next process is only slower.
  }
}

/**
 * Every process reads the shipped lists, and parsing their YAML would be a third of its start. So what a text says is
 * kept as JSON, under the text's hash. It is still checked each time.
 */
export function withKeptContent(file: SourceFile): SourceFile {
  const kept = packagePath('dist', 'tariffs', `${hash('sha256', file.text)}.json`);
  try {
    return { ...file, content: JSON.parse(readFileSync(kept, 'utf8')) };
  } catch {
    const { content } = contentOf(file);
    if (content) keep(content, kept);
    return { ...file, content };
  }
}
