import { CALLS_VIEWED } from '@/lib/audit/record-call-view';
import type { Db } from '@/lib/db/client';
import type { AuditEntry } from '@/lib/db/generated/client';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import { NOTE_ADDED } from './notes';

export interface TimelineEntry {
  at: Date;
  actor: string;
  summary: Text;
  contract: { id: number; ref: string } | null;
  /** The words of a note, unless it has been removed. */
  note: string | null;
}

const noteIdOf = ({ action, after }: AuditEntry) =>
  action === NOTE_ADDED && after ? (after as { noteId: number }).noteId : 0;

const eventsOf = (subscriberId: number) => ({
  subscriberId,
  action: { not: CALLS_VIEWED },
  NOT: { action: { startsWith: 'sign-in.' } },
});

export async function listLatestEvents(
  db: Db,
  subscriberId: number,
  take: number,
): Promise<Pick<TimelineEntry, 'at' | 'actor' | 'summary'>[]> {
  const select = { at: true, actor: true, summary: true };
  const entries = await db.auditEntry.findMany({
    where: eventsOf(subscriberId),
    select,
    orderBy: { id: 'desc' },
    take,
  });
  return entries.map((entry) => ({ ...entry, summary: entry.summary as Text }));
}

/** All that has happened to a subscriber, newest first: their part of the audit trail. */
export function listTimeline(db: Db, subscriberId: number, page = 1): Promise<Paged<TimelineEntry>> {
  return readPage(page, async (window) => {
    const entries = await db.auditEntry.findMany({ where: eventsOf(subscriberId), orderBy: { id: 'desc' }, ...window });
    const contracts = await db.contract.findMany({ where: { subscriberId }, select: { id: true, ref: true } });
    const notes = await db.note.findMany({ where: { id: { in: entries.map(noteIdOf) } } });
    return entries.map((entry) => ({
      at: entry.at,
      actor: entry.actor,
      summary: entry.summary as Text,
      contract: contracts.find(({ id }) => id === entry.contractId) ?? null,
      note: notes.find(({ id }) => id === noteIdOf(entry))?.text ?? null,
    }));
  });
}
