import { constants, type Stats } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import type { Context } from '@/lib/audit/context';
import type { Transaction } from '@/lib/db/client';
import type { WatchedFile } from '@/lib/db/generated/client';
import { MAX_FILE_BYTES, refuseTooLarge } from '@/lib/files/limits';
import { LogFile } from './log-file';
import { queuePart } from './queue-part';

/** A file that has not changed for this long has been written. */
export const QUIET_MS = 30_000;
/** The longest that whole lines wait in a busy log, and that a last line waits for its end. */
export const PATIENCE_MS = 300_000;

type Progress = Pick<WatchedFile, 'takenBytes' | 'takenLines' | 'fingerprint' | 'importId' | 'readImportId'>;
const UNTOUCHED: Progress = { takenBytes: 0n, takenLines: 0, fingerprint: null, importId: null, readImportId: null };

export interface Look {
  sourceId: number;
  file: string;
  /** The source's files as they stood before this look at the folder, so that a renamed one can be found. */
  known: WatchedFile[];
  now: number;
}

export const versionOf = ({ size, mtimeMs, ino }: Stats) => `${ino} ${size} ${mtimeMs}`;

/** Goes on from where this file, under this name or an earlier one, was left; from the top if it was replaced. */
async function progressOf(log: LogFile, candidates: WatchedFile[]): Promise<Progress> {
  for (const { takenBytes, takenLines, fingerprint, importId, readImportId } of candidates) {
    const length = Number(takenBytes);
    if (length === 0 || length > log.size || (await log.fingerprint(length)) !== fingerprint) continue;
    if (length === log.size || (await log.continuesAt(length))) {
      return { takenBytes, takenLines, fingerprint, importId, readImportId };
    }
  }
  return UNTOUCHED;
}

/** How far the file may be read now; null when it must wait. */
function readableEnd(size: number, endOfLines: number | null, quietMs: number, waitedMs: number): number | null {
  if (quietMs >= (endOfLines === null || endOfLines === size ? QUIET_MS : PATIENCE_MS)) return size;
  return waitedMs >= PATIENCE_MS || quietMs >= QUIET_MS ? endOfLines : null;
}

async function takeFrom(tx: Transaction, context: Context, log: LogFile, stats: Stats, look: Look): Promise<void> {
  const { sourceId, known, now } = look;
  const [name, inode, version] = [path.basename(look.file), String(stats.ino), versionOf(stats)];
  const where = { sourceId_name: { sourceId, name } };
  const stored = await tx.watchedFile.findUnique({ where });
  if (stored?.version === version) return;
  const renamed = known.filter((other) => other.inode === inode && other.name !== name);
  const progress = await progressOf(log, stored ? [stored, ...renamed] : renamed);
  const save = async (changes: Partial<WatchedFile>) => {
    const data = { ...progress, inode, version: null, waitingSince: null, ...changes };
    await tx.watchedFile.upsert({ where, update: data, create: { ...data, sourceId, name } });
  };

  const start = Number(progress.takenBytes);
  const last = await tx.callImport.findUnique({ where: { id: progress.importId ?? 0 } });
  const readImportId = last?.status === 'done' ? last.id : progress.readImportId;
  // A file that could not be read from its top will not mend by growing.
  const isHopeless = last?.status === 'failed' && last.fileId === null && readImportId === null;
  if (start === log.size || isHopeless) return save({ version });

  const waitingSince = stored?.waitingSince ?? new Date(now);
  const endOfLines = await log.endOfLines();
  const quietMs = now - Math.max(stats.mtimeMs, stats.ctimeMs);
  const end = readableEnd(log.size, endOfLines, quietMs, now - Number(waitingSince));
  if (end === null || end <= start || last?.fileId) return save({ waitingSince });
  if (end - start > MAX_FILE_BYTES) refuseTooLarge({ pl: `Plik ${name}`, en: `The file ${name}` }, MAX_FILE_BYTES);

  const { importId, lines } = await queuePart(tx, context, {
    sourceId,
    name: start === 0 ? name : `${name} (${progress.takenLines + 1}…)`,
    chunks: log.chunks(start, end),
    isText: endOfLines !== null,
    header: (await tx.callImport.findUnique({ where: { id: readImportId ?? 0 } }))?.header ?? null,
  });
  // A last line with no end is read again if the file grows, since it may have been only half written.
  const taken = endOfLines ?? end;
  await save({
    version: end === log.size ? version : null,
    takenBytes: BigInt(taken),
    takenLines: progress.takenLines + lines,
    fingerprint: await log.fingerprint(taken),
    importId: importId ?? progress.importId,
    readImportId,
  });
}

/** Queues what is new in one file and notes how far it got, in one transaction, so that nothing is taken twice. */
export async function takeFile(tx: Transaction, context: Context, look: Look): Promise<void> {
  const handle = await open(look.file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const stats = await handle.stat();
    if (stats.isFile()) await takeFrom(tx, context, new LogFile(handle, stats.size), stats, look);
  } finally {
    await handle.close();
  }
}
