import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

export const MEGABYTE = 1024 * 1024;

/** Of a text file, packed or unpacked: some 15 million rows of a switch's log. */
export const MAX_FILE_BYTES = 4096 * MEGABYTE;
/** Call records pack about tenfold. */
export const MAX_PACKING_RATIO = 500;
/** A longer line is rejected. */
export const MAX_LINE_LENGTH = 65_536;
/** A file with a line this long is no table, and is refused. */
export const ENDLESS_LINE_LENGTH = 32 * MEGABYTE;
export const MAX_FIELD_LENGTH = 200;
/** How many lines one quoted value may span. */
export const MAX_LINES_IN_ROW = 20;
/** How many rows are searched for a header or a known layout. */
export const HEAD_ROWS = 200;

// A workbook's XML, unlike text, is held in memory.
export const MAX_WORKBOOK_BYTES = 30 * MEGABYTE;
export const MAX_UNPACKED_WORKBOOK_BYTES = 150 * MEGABYTE;
export const MAX_SHEET_COLUMNS = 256;

export function refuseTooLarge(what: Text, limitBytes: number): never {
  const limit = `${limitBytes / MEGABYTE} MB`;
  refuse('file-too-large', {
    pl: `${what.pl} przekracza limit ${limit}. Podziel dane na mniejsze pliki CSV.`,
    en: `${what.en} is over the limit of ${limit}. Split the data into smaller CSV files.`,
  });
}

/** Before any of the file is uploaded or read. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) refuseTooLarge({ pl: 'Plik', en: 'The file' }, MAX_FILE_BYTES);
}
