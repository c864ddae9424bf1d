import { writeFileSync } from 'node:fs';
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
