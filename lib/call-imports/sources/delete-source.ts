import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { loadSource } from './call-source';
import { audited } from './save-source';

/** Its imports and their calls stay. */
export function deleteSource(db: Db, context: Context, id: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    const source = await loadSource(tx, id);
    if (source.folder !== null) {
      refuse('source-watched', {
        pl: 'To źródło ma obserwowany folder. Najpierw administrator musi go wyłączyć.',
        en: 'This source has a watched folder. An administrator must turn that off first.',
      });
    }
    if ((await tx.callImport.count({ where: { sourceId: id, fileId: { not: null } } })) > 0) {
      refuse('source-in-use', {
        pl: 'Plik z tego źródła czeka na import. Spróbuj, gdy zostanie wczytany.',
        en: 'A file of this source is waiting to be imported. Try again when it has been.',
      });
    }
    await tx.callSource.delete({ where: { id } });
    await recordAudit(tx, context, {
      action: 'call-source.deleted',
      summary: { en: `Deleted the call source ${source.name}`, pl: `Usunięto źródło połączeń ${source.name}` },
      before: audited(source),
    });
  });
}
