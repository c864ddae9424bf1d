import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { dayNumber, type IsoDate } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { type Db, inTransaction } from '@/lib/db/client';
import type { Text } from '@/lib/text/text';

// The audit trail is the record of backups. Its `backup.` entries do not count as data that a restore would lose.
const TAKEN = 'backup.taken';
const LISTED = 10;
export const OVERDUE_AFTER_DAYS = 7;

export interface TakenBackup {
  at: Date;
  actor: string;
  bytes: number;
  /** None for a download. */
  file: string | null;
}

function record(db: Db, context: Context, action: string, summary: Text, after?: object): Promise<void> {
  return inTransaction(db, (tx) => recordAudit(tx, context, { action, summary, after }));
}

/** Before the first byte, so a download that is broken off leaves a trace too. */
export function recordDownloadBegun(db: Db, context: Context): Promise<void> {
  const summary = { en: 'Began to download a backup', pl: 'Rozpoczęto pobieranie kopii zapasowej' };
  return record(db, context, 'backup.requested', summary);
}

export function recordTaken(db: Db, context: Context, taken: Pick<TakenBackup, 'bytes' | 'file'>): Promise<void> {
  return record(db, context, TAKEN, { en: 'Took a backup', pl: 'Wykonano kopię zapasową' }, taken);
}

export function recordRestored(db: Db, context: Context, from: { file: string; takenAt: string }): Promise<void> {
  const summary = { en: 'Restored the data from a backup', pl: 'Odtworzono dane z kopii zapasowej' };
  return record(db, context, 'backup.restored', summary, from);
}

/** The newest first. */
export async function listLatestBackups(db: Db): Promise<TakenBackup[]> {
  const entries = await db.auditEntry.findMany({
    where: { action: TAKEN },
    orderBy: [{ at: 'desc' }, { id: 'desc' }],
    take: LISTED,
  });
  return entries.map(({ at, actor, after }) => ({ at, actor, ...(after as Pick<TakenBackup, 'bytes' | 'file'>) }));
}

export function daysSince({ at }: TakenBackup, today: IsoDate): number {
  return Math.max(dayNumber(today) - dayNumber(warsawDate(at.getTime())), 0);
}

/** Zero while there is none at all, since an outside database may be backed up by other means. */
export async function countDaysOverdue(db: Db, today: IsoDate): Promise<number> {
  const [latest] = await listLatestBackups(db);
  const days = latest ? daysSince(latest, today) : 0;
  return days > OVERDUE_AFTER_DAYS ? days : 0;
}
