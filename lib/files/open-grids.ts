import { refuse } from '@/lib/text/refusal';
import { dropCauseColumn } from './cause-column';
import { decodeText } from './decode-text';
import { excerpt } from './excerpt';
import type { Grid } from './grid';
import type { InputFile } from './input-file';
import { firstBlock, openBytes, startsWith } from './open-bytes';
import { splitLines } from './split-lines';
import { textGrids } from './text-grid';
import type { Warnings } from './warnings';

const ZIP = '504b0304';
const UNREADABLE_KINDS = { d0cf11e0: 'XLS', '25504446': 'PDF', '377abcaf': '7z', '52617221': 'RAR', fd377a58: 'xz' };

/** A workbook, or another kind of file that is known not to be text. */
export function isBinary(head: Buffer): boolean {
  return [ZIP, ...Object.keys(UNREADABLE_KINDS)].some((signature) => startsWith(head, signature));
}

/** The way in for every table that a person brings. The content tells the kind of file, never the name. */
export async function openGrids(file: InputFile, warnings: Warnings): Promise<Grid[]> {
  const readBytes = await openBytes(file);
  const head = await firstBlock(readBytes());
  if (startsWith(head, ZIP)) {
    const { sheetGrids } = await import('./workbook/sheet-grids');
    return (await sheetGrids(readBytes())).map(dropCauseColumn);
  }
  for (const [signature, kind] of Object.entries(UNREADABLE_KINDS)) {
    if (!startsWith(head, signature)) continue;
    refuse('file-kind', {
      pl: `To plik ${kind}, którego nie można odczytać. Zapisz dane jako CSV albo XLSX bez hasła.`,
      en: `This is a file of type ${kind}, which cannot be read. Save the data as CSV, or as XLSX with no password.`,
    });
  }
  return (await textGrids(() => splitLines(decodeText(readBytes(), warnings)))).map(dropCauseColumn);
}

export function isEmpty(grids: Grid[]): boolean {
  return grids.every((grid) => grid.head.length === 0);
}

export function refuseEmpty(): never {
  refuse('file-empty', { pl: 'Plik jest pusty.', en: 'The file is empty.' });
}

export function warnOfOtherSheets(grids: Grid[], read: Grid, warnings: Warnings): void {
  if (read.sheet === null || !grids.some((grid) => grid !== read && grid.head.length > 0)) return;
  const name = excerpt(read.sheet);
  warnings.aboutFile({
    pl: `Odczytano tylko arkusz „${name}”. Dane z pozostałych arkuszy zapisz w osobnych plikach.`,
    en: `Only the sheet "${name}" was read. Save the data of other sheets as files of their own.`,
  });
}
