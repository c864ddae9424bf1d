import { readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { watchRoot } from '@/lib/config/environment';
import { refuse } from '@/lib/text/refusal';

/** Hidden, or named as programs name what they have not finished writing. */
const UNFINISHED = /^[.~]|(~|\.(tmp|temp|part|partial|filepart|crdownload|lock|swp))$/i;

export function folderPath(folder: string): string {
  return path.join(/* turbopackIgnore: true */ watchRoot(), folder);
}

export function refuseUnreadable(place: string, error: unknown): never {
  const { code } = error as NodeJS.ErrnoException;
  if (!code?.startsWith('E')) throw error;
  refuse(
    'folder-unreadable',
    { pl: `Nie można odczytać ${place} (${code}).`, en: `Cannot read ${place} (${code}).` },
    'folder',
  );
}

/** The paths of a source's files, by name. No link is followed out of the folder that the machine allows. */
export async function listFolder(folder: string): Promise<string[]> {
  const place = folderPath(folder);
  try {
    const [root, real] = [await realpath(watchRoot()), await realpath(place)];
    if (path.dirname(real) !== root) {
      const text = { pl: `${place} prowadzi poza ${root}.`, en: `${place} leads out of ${root}.` };
      refuse('folder-outside', text, 'folder');
    }
    const entries = await readdir(real, { withFileTypes: true });
    const names = entries.flatMap((entry) => (entry.isFile() && !UNFINISHED.test(entry.name) ? entry.name : []));
    return names.sort().map((name) => path.join(/* turbopackIgnore: true */ real, name));
  } catch (error) {
    refuseUnreadable(place, error);
  }
}
