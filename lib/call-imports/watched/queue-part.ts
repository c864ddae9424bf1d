import type { Context } from '@/lib/audit/context';
import { AWAITS_BYE } from '@/lib/calls/formats/kamailio/kamailio';
import type { Transaction } from '@/lib/db/client';
import { appendChunk, createStoredFile, deleteStoredFile } from '@/lib/files/stored-file';
import { queueCallImport } from '../queue-import';
import { countLines } from './log-file';

export interface Part {
  sourceId: number;
  name: string;
  chunks: AsyncIterable<Buffer>;
  /** Plain text, to which lines can be added. */
  isText: boolean;
  /** Of the file, when this part is not its first. */
  header: string | null;
}

/** Kamailio's calls that were still going on when the source's last file ended; their BYE may be in this one. */
async function takeOpenCalls(tx: Transaction, sourceId: number): Promise<string> {
  const last = await tx.callImport.findFirst({ where: { sourceId, status: 'done' }, orderBy: { id: 'desc' } });
  if (last?.format !== 'kamailio') return '';
  const open = await tx.importRow.findMany({
    where: { importId: last.id, field: AWAITS_BYE },
    orderBy: { line: 'asc' },
  });
  if (open.length === last.rejected) await tx.callImport.update({ where: { id: last.id }, data: { isUnseen: false } });
  return open.map(({ raw }) => `\n${raw}`).join('');
}

/** Copies part of a watched file into the database and queues its import, unless it is blank. */
export async function queuePart(
  tx: Transaction,
  context: Context,
  { sourceId, name, chunks, isText, header }: Part,
): Promise<{ importId: number | null; lines: number }> {
  const fileId = await createStoredFile(tx, name);
  let position = 0;
  const append = (bytes: Buffer) => appendChunk(tx, fileId, position++, bytes);
  let [lines, isBlank] = [0, true];
  if (header) await append(Buffer.from(`${header}\n`));
  for await (const chunk of chunks) {
    await append(chunk);
    lines += countLines(chunk);
    isBlank &&= chunk.toString('latin1').trim() === '';
  }
  if (isBlank) {
    await deleteStoredFile(tx, fileId);
    return { importId: null, lines };
  }
  const openCalls = isText ? await takeOpenCalls(tx, sourceId) : '';
  if (openCalls) await append(Buffer.from(openCalls));
  const importId = await queueCallImport(tx, context, { fileId, sourceId, isUnseen: true });
  return { importId, lines };
}
