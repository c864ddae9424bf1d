import { type CallFormatId, readCallFile } from '@/lib/calls/formats/read-call-file';
import { guessTable } from '@/lib/calls/formats/table/guess-mapping';
import type { Mapping } from '@/lib/calls/formats/table/mapping';
import { excerpt } from '@/lib/files/excerpt';
import type { InputFile } from '@/lib/files/input-file';
import { isEmpty, openGrids, refuseEmpty } from '@/lib/files/open-grids';
import { Warnings } from '@/lib/files/warnings';
import { isRefusal } from '@/lib/text/refusal';

export interface Sample {
  /** `table` when it is none of the known ones. */
  format: CallFormatId;
  mapping: Mapping;
  /** A value from each column. */
  examples: string[];
}

async function detectFormat(file: InputFile): Promise<CallFormatId> {
  try {
    return (await readCallFile(file)).format;
  } catch (error) {
    if (isRefusal(error)) return 'table';
    throw error;
  }
}

/** What a source for such files would probably look like. */
export async function studySample(file: InputFile): Promise<Sample> {
  const grids = await openGrids(file, new Warnings());
  const { mapping, rows } = (isEmpty(grids) ? null : guessTable(grids)) ?? refuseEmpty();
  const examples = Array.from({ length: mapping.width }, (_, column) =>
    column === mapping.columns.text ? '' : excerpt(rows.find(({ cells }) => cells[column])?.cells[column] ?? '', 24),
  );
  return { format: await detectFormat(file), mapping, examples };
}

/** Keeps what was chosen before for the columns that the new sample has too. */
export function carriedOver(saved: Mapping | null, guessed: Mapping): Mapping {
  if (!saved || (saved.titles === null) !== (guessed.titles === null)) return guessed;
  const moved = Object.entries(saved.columns).map(([field, column]) => {
    return [field, guessed.titles?.indexOf(saved.titles?.[column] ?? '') ?? column] as const;
  });
  const fits = moved.every(([, column]) => column >= 0 && column < guessed.width);
  return fits ? { ...guessed, columns: Object.fromEntries(moved), hasMinutes: saved.hasMinutes } : guessed;
}
