import type { CallFile } from '@/lib/calls/formats/read-call-file';
import { readForOperator } from '@/lib/calls/read-for-operator';
import type { Transaction } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import { type ChosenOptions, readOptionsFor } from './sources/read-options';

export interface OpenedImport extends CallFile {
  /** Keeps what undoing the import, and mending its rejected rows, will need. Call it last, under the rating lock. */
  note(importId: number): Promise<void>;
}

/** Reads a file by the rules of its source, if it has one. */
export async function openImport(tx: Transaction, file: InputFile, options: ChosenOptions): Promise<OpenedImport> {
  const read = await readForOperator(tx, file, await readOptionsFor(tx, options));
  let [first, last] = [Infinity, -Infinity];

  async function* measured(): CallFile['batches'] {
    for await (const batch of read.batches) {
      for (const row of batch) {
        if (row.outcome !== 'record') continue;
        first = Math.min(first, row.record.answeredAt);
        last = Math.max(last, row.record.answeredAt);
      }
      yield batch;
    }
  }

  async function note(importId: number): Promise<void> {
    const [firstCallAt, lastCallAt] = first <= last ? [new Date(first), new Date(last)] : [null, null];
    await tx.$executeRaw`
      UPDATE "CallImport"
      SET "sourceId" = ${options.sourceId ?? null}, header = ${read.header}, "firstCallAt" = ${firstCallAt},
        "lastCallAt" = ${lastCallAt}, "storedAt" = clock_timestamp(),
        "documentMark" = (SELECT coalesce(max(id), 0) FROM "Document")
      WHERE id = ${importId}`;
  }

  return { ...read, batches: measured(), note };
}
