import { warsawDate } from '@/lib/calendar/zone';
import type { CallRow } from '@/lib/calls/call-record';
import type { CallFormatId } from '@/lib/calls/formats/read-call-file';
import { readForOperator } from '@/lib/calls/read-for-operator';
import { JOIN_PAYER, PAYER } from '@/lib/calls/store/holders';
import type { Db } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import type { Text } from '@/lib/text/text';
import { readOptionsOf } from './read-options';
import { settleSource, type SourceInput } from './settle-source';

const ROWS_SHOWN = 20;

export interface SourcePreview {
  format: CallFormatId;
  rows: (CallRow & { contractRef: string | null })[];
  warnings: Text[];
}

async function contractsByLine(db: Db, rows: CallRow[]): Promise<Map<number, string>> {
  const calls = rows.flatMap((row) => {
    if (row.outcome !== 'record') return [];
    const { from, sender, answeredAt } = row.record;
    return { line: row.line, fromNumber: from, sender, day: warsawDate(answeredAt) };
  });
  const payers = await db.$queryRawUnsafe<{ line: number; ref: string }[]>(
    `SELECT call.line, contract.ref
     FROM json_to_recordset($1::json) AS call(line int, "fromNumber" text, sender text, day date) ${JOIN_PAYER}
     JOIN "Contract" contract ON contract.id = ${PAYER}`,
    JSON.stringify(calls),
  );
  return new Map(payers.map(({ line, ref }) => [line, ref]));
}

/** The first rows of a file as an import would read them with this source, which need not be saved. */
export async function previewSource(db: Db, input: SourceInput, file: InputFile): Promise<SourcePreview> {
  const options = await readOptionsOf(db, await settleSource(db, input));
  const { format, warnings, batches } = await readForOperator(db, file, options);
  const rows: CallRow[] = [];
  for await (const batch of batches) {
    if (rows.push(...batch.slice(0, ROWS_SHOWN - rows.length)) === ROWS_SHOWN) break;
  }
  const contracts = await contractsByLine(db, rows);
  return { format, warnings, rows: rows.map((row) => ({ ...row, contractRef: contracts.get(row.line) ?? null })) };
}
