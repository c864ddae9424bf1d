import { mkdir } from 'node:fs/promises';
import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { enqueueLater } from '@/lib/jobs/enqueue';
import { refuse } from '@/lib/text/refusal';
import { loadSource } from '../sources/call-source';
import { folderPath, listFolder, refuseUnreadable } from './open-folder';

const NAME = /^[\p{L}\d][\p{L}\d._-]{0,59}$/u;

async function prepare(folder: string): Promise<void> {
  if (!NAME.test(folder)) {
    const text = {
      pl: 'Podaj samą nazwę folderu: litery, cyfry, kropki i łączniki, bez ukośników.',
      en: "Give only the folder's name: letters, digits, dots and dashes, with no slashes.",
    };
    refuse('folder-name', text, 'folder');
  }
  const place = folderPath(folder);
  await mkdir(place, { recursive: true }).catch((error: unknown) => refuseUnreadable(place, error));
  await listFolder(folder);
}

/** Starts watching a folder, which is made if it is missing; null stops. Files that were taken are not taken again. */
export function setFolder(
  db: Db,
  context: Context,
  { id, folder }: { id: number; folder: string | null },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const source = await loadSource(tx, id);
    if (folder !== null) {
      if ((await tx.callSource.count({ where: { folder, id: { not: id } } })) > 0) {
        const text = { pl: 'Ten folder należy do innego źródła.', en: 'This folder belongs to another source.' };
        refuse('folder-taken', text, 'folder');
      }
      await prepare(folder);
      await enqueueLater(tx, 'watch-folders', {}, 0);
    }
    await tx.callSource.update({ where: { id }, data: { folder, folderProblem: Prisma.DbNull } });
    await recordAudit(tx, context, {
      action: 'call-source.folder-set',
      summary: {
        en: `Changed the watched folder of the source ${source.name}`,
        pl: `Zmieniono obserwowany folder źródła ${source.name}`,
      },
      before: { folder: source.folder },
      after: { folder },
    });
  });
}
