import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { CsvFile } from '@/lib/files/rejected-rows';

export const REJECTED_OPTION = [
  '--rejected <file>',
  'write the rejected rows there, to be mended and imported',
] as const;

/** A failure is only told: the import itself has ended, and the exit status speaks of that. */
export function saveRejected(path: string, { content }: CsvFile): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    console.error(`Cannot write the rejected rows to ${path} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** The files of one command may differ in format, so each has its own: `rejected.csv`, `rejected-2.csv` and so on. */
export function saveRejectedOfEach(path: string, files: (CsvFile | null)[]): void {
  const extension = extname(path);
  for (const [index, file] of files.entries()) {
    const own = index === 0 ? path : `${path.slice(0, path.length - extension.length)}-${index + 1}${extension}`;
    if (file) saveRejected(own, file);
  }
}
