import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import type { IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import { ERASED_TABLES } from './erased-tables';
import { findDueSubscribers } from './find-due-subscribers';

/** Does nothing, and says so, unless they are due and nothing holds them at this very moment. */
export function anonymiseSubscriber(
  db: Db,
  context: Context,
  { subscriberId, oldestKept }: { subscriberId: number; oldestKept: IsoDate },
): Promise<boolean> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    await lock(tx, 'documents');
    // Waits for a complaint or a note that is being added.
    await tx.$executeRaw`SELECT FROM "Subscriber" WHERE id = ${subscriberId} FOR UPDATE`;
    const today = context.clock.today();
    const [due] = await findDueSubscribers(tx, today, { oldestKept, subscriberId });
    if (!due || due.holds.length > 0) return false;

    await tx.subscriber.update({ where: { id: subscriberId }, data: { anonymisedOn: toDbDate(today) } });
    // First, as it finds the portal user's entries through the user.
    await tx.$executeRaw`SELECT erase_personal_words(${subscriberId}::int)`;
    for (const erase of Object.values(ERASED_TABLES)) await erase(tx, subscriberId);
    const summary = { en: `Subscriber ${due.ref} anonymised`, pl: `Zanonimizowano abonenta ${due.ref}` };
    await recordAudit(tx, context, { action: 'privacy.anonymised', summary, subscriberId, after: { on: today } });
    return true;
  });
}
