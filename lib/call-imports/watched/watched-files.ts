import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import type { CallImport } from '@/lib/db/generated/client';
import { enqueueLater } from '@/lib/jobs/enqueue';
import { type Paged, readPage } from '@/lib/paging/paging';

export interface ListedFile {
  name: string;
  waitingSince: Date | null;
  import: Pick<CallImport, 'id' | 'status' | 'createdAt' | 'undoStatus'> | null;
}

/** Those that wait, then those read last. */
export function listWatchedFiles(db: Db, sourceId: number, page: number): Promise<Paged<ListedFile>> {
  return readPage(page, (window) =>
    db.watchedFile.findMany({
      where: { sourceId },
      select: {
        name: true,
        waitingSince: true,
        import: { select: { id: true, status: true, createdAt: true, undoStatus: true } },
      },
      orderBy: [{ importId: { sort: 'desc', nulls: 'first' } }, { name: 'asc' }],
      ...window,
    }),
  );
}

/** Has a file read again from its top, as after mending its source or undoing its import. No call is counted twice. */
export function rereadFile(db: Db, context: Context, file: { sourceId: number; name: string }): Promise<void> {
  return inTransaction(db, async (tx) => {
    const found = await tx.watchedFile.findUnique({ where: { sourceId_name: file } });
    if (!found) return;
    // Its rows under earlier names would otherwise say how far it has been read.
    await tx.watchedFile.deleteMany({
      where: { sourceId: file.sourceId, inode: found.inode, fingerprint: found.fingerprint },
    });
    await tx.callImport.updateMany({
      where: { id: found.importId ?? 0 },
      data: { isUnseen: false, lostDuplicates: false },
    });
    await enqueueLater(tx, 'watch-folders', {}, 0);
    await recordAudit(tx, context, {
      action: 'call-source.file-reread',
      summary: { en: `Asked for ${file.name} to be read again`, pl: `Zlecono ponowne wczytanie pliku ${file.name}` },
      before: { lines: found.takenLines },
      after: { lines: 0 },
    });
  });
}
