import { readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { startMarkOf } from '@/lib/processes/running';
import { onShutdown } from '@/lib/processes/shutdown';
import { refuse } from '@/lib/text/refusal';

function refuseToWrite(file: string, cause: string): never {
  return refuse('backup-not-written', {
    en: `${file}: the backup could not be written (${cause}). Nothing was replaced.`,
    pl: `${file}: nie udało się zapisać kopii zapasowej (${cause}). Niczego nie zastąpiono.`,
  });
}

/** Follows a link, and never takes the place of a folder or a device. */
function destinationOf(file: string): string {
  const found = statSync(file, { throwIfNoEntry: false });
  if (found && !found.isFile()) refuseToWrite(file, 'it exists and is not a file');
  return found ? realpathSync(file) : path.resolve(file);
}

/** A process that was killed could not remove its own. */
function removeAbandonedDrafts(folder: string, prefix: string): void {
  for (const name of readdirSync(folder)) {
    const pid = name.startsWith(prefix) ? name.slice(prefix.length) : '';
    const isAbandoned = /^\d+$/.test(pid) && (Number(pid) === process.pid || !startMarkOf(Number(pid)));
    if (isAbandoned) rmSync(path.join(folder, name), { force: true });
  }
}

async function flush(fileOrFolder: string): Promise<void> {
  const handle = await open(fileOrFolder);
  await handle.sync().finally(() => handle.close());
}

/** The file appears only when it is complete and on the disk, and only its owner can read it. Returns its size. */
export async function writeWholeFile(file: string, bytes: AsyncIterable<Buffer>): Promise<number> {
  let removeDraft;
  try {
    const destination = destinationOf(file);
    const folder = path.dirname(destination);
    const prefix = `.${path.basename(destination)}.partial-`;
    const draft = path.join(folder, `${prefix}${process.pid}`);
    removeAbandonedDrafts(folder, prefix);
    removeDraft = onShutdown(() => Promise.resolve(rmSync(draft, { force: true })));
    await writeFile(draft, bytes, { flag: 'wx', mode: 0o600 });
    await flush(draft);
    await rename(draft, destination);
    // Some network file systems cannot flush a folder.
    await flush(folder).catch(() => {});
    return statSync(destination).size;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    return refuseToWrite(file, message.replace(/, \w+( '.*)?$/, ''));
  } finally {
    await removeDraft?.();
  }
}
