import { lstat } from 'node:fs/promises';
import path from 'node:path';
import type { Clock } from '@/lib/calendar/clock';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { type CallSource, Prisma } from '@/lib/db/generated/client';
import { enqueueLater } from '@/lib/jobs/enqueue';
import { isRefusal } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { listFolder, refuseUnreadable } from './open-folder';
import { type Look, takeFile, versionOf } from './take-file';

const LOOK_EVERY_SECONDS = 20;
const WATCHED = { folder: { not: null } };

async function problemIn(work: () => Promise<void>): Promise<Text | null> {
  try {
    await work();
    return null;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return inBoth((locale) => error.problems.map(({ text }) => text[locale]).join(' '));
  }
}

async function lookAtFile(db: Database, clock: Clock, look: Look, versionTaken?: string | null): Promise<void> {
  try {
    if (versionOf(await lstat(look.file)) === versionTaken) return;
    await inTransaction(db, async (tx) => {
      // Another worker that holds the source is doing this very work.
      const held = await tx.$queryRaw<unknown[]>`
        SELECT 1 FROM "CallSource" WHERE id = ${look.sourceId} FOR NO KEY UPDATE SKIP LOCKED`;
      if (held.length > 0) await takeFile(tx, { actor: { name: 'Impuls' }, clock }, look);
    });
  } catch (error) {
    // Rotated away since the folder was listed.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') refuseUnreadable(look.file, error);
  }
}

async function lookAtFolder(db: Database, clock: Clock, { id, folder, folderProblem }: CallSource, now: number) {
  let files: string[] = [];
  let problem = await problemIn(async () => void (files = await listFolder(folder ?? '')));
  const known = await db.watchedFile.findMany({ where: { sourceId: id } });
  const versions = new Map(known.map(({ name, version }) => [name, version]));
  for (const file of files) {
    const look = { sourceId: id, file, known, now };
    const inFile = await problemIn(() => lookAtFile(db, clock, look, versions.get(path.basename(file))));
    problem ??= inFile;
  }
  if (problem?.en === (folderProblem as Text | null)?.en) return;
  await db.callSource.updateMany({
    where: { id, folder },
    data: { folderProblem: problem ? toJson(problem) : Prisma.DbNull },
  });
}

/** One look at every watched folder. `now` is the real time, by which files are dated. */
export async function watchFolders(db: Database, clock: Clock, now = Date.now()): Promise<void> {
  for (const source of await db.callSource.findMany({ where: WATCHED })) await lookAtFolder(db, clock, source, now);
}

/** Queues the next look, if there is any folder to look at. However often it is called, one job waits. */
export async function keepWatching(db: Db): Promise<void> {
  if ((await db.callSource.count({ where: WATCHED })) > 0)
    await enqueueLater(db, 'watch-folders', {}, LOOK_EVERY_SECONDS);
}
