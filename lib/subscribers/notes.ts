import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import type { Note } from '@/lib/db/generated/client';
import { type Paged, readPage } from '@/lib/paging/paging';
import { refuse } from '@/lib/text/refusal';
import { requireNamedSubscriber } from './find-subscriber';

// The audit trail names a note and does not quote it, so that removing the note removes its words.

export const NOTE_ADDED = 'note.added';

export function addNote(
  db: Db,
  context: Context,
  { subscriberId, text, pinned = false }: { subscriberId: number; text: string; pinned?: boolean },
): Promise<Note> {
  return inTransaction(db, async (tx) => {
    await requireNamedSubscriber(tx, subscriberId);
    if (text.trim() === '') refuse('note-empty', { en: 'The note is empty.', pl: 'Notatka jest pusta.' }, 'text');
    const written = { author: context.actor.name, createdAt: context.clock.now() };
    const note = await tx.note.create({ data: { subscriberId, text: text.trim(), pinned, ...written } });
    const summary = { en: 'Note', pl: 'Notatka' };
    await recordAudit(tx, context, { action: NOTE_ADDED, summary, subscriberId, after: { noteId: note.id } });
    return note;
  });
}

export function pinNote(db: Db, context: Context, { noteId, pinned }: { noteId: number; pinned: boolean }) {
  return inTransaction(db, async (tx) => {
    const [note] = await tx.note.updateManyAndReturn({ where: { id: noteId, pinned: !pinned }, data: { pinned } });
    if (!note) return;
    const summary = pinned
      ? { en: 'Note pinned', pl: 'Przypięto notatkę' }
      : { en: 'Note unpinned', pl: 'Odpięto notatkę' };
    const { subscriberId } = note;
    await recordAudit(tx, context, {
      action: 'note.pinned',
      summary,
      subscriberId,
      before: { noteId, pinned: !pinned },
      after: { noteId, pinned },
    });
  });
}

export function removeNote(db: Db, context: Context, noteId: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    const note = await tx.note.findUnique({ where: { id: noteId } });
    if (!note || (await tx.note.deleteMany({ where: { id: noteId } })).count === 0) return;
    const summary = { en: `Removed a note by ${note.author}`, pl: `Usunięto notatkę (autor: ${note.author})` };
    await recordAudit(tx, context, {
      action: 'note.removed',
      summary,
      subscriberId: note.subscriberId,
      before: { noteId },
    });
  });
}

/** Pinned ones first, then the newest. */
export function listNotes(db: Db, subscriberId: number, page = 1): Promise<Paged<Note>> {
  return readPage(page, (window) =>
    db.note.findMany({ where: { subscriberId }, orderBy: [{ pinned: 'desc' }, { id: 'desc' }], ...window }),
  );
}
