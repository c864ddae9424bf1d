import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { firstDayOf, formatMonth, type Month } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { refuse } from '@/lib/text/refusal';
import { type DueMonth, findDueMonths } from './find-due-months';

async function freeze(tx: Transaction, context: Context, { month, calls }: DueMonth): Promise<void> {
  await tx.$executeRaw`
    UPDATE "CallImport" SET purged = purged + gone.calls
    FROM (SELECT "importId", count(*)::int AS calls FROM "Call" WHERE month = ${month} GROUP BY 1) gone
    WHERE id = gone."importId"`;
  // The sums stay, less what they tell of single calls.
  await tx.$executeRaw`
    UPDATE "UsageMonth" SET summary = summary || '{"premiumNumbers": []}',
      "lastAnsweredAt" = ${new Date(startOfWarsawDay(firstDayOf(month)))}
    WHERE month = ${month}`;
  await tx.purgedMonth.create({ data: { month, calls, purgedAt: context.clock.now() } });
  await recordAudit(tx, context, {
    action: 'privacy.calls-removed',
    summary: {
      en: `Removed the call details of ${formatMonth(month, 'en')}`,
      pl: `Usunięto szczegóły połączeń za ${formatMonth(month, 'pl')}`,
    },
    before: { month, calls },
    after: { month, calls: 0 },
  });
}

/** Every reader of calls queues behind a drop that waits, so it gives up soon rather than wait for a long one. */
async function lockCallsBriefly(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SET LOCAL lock_timeout = '2s'`;
  try {
    await tx.$executeRaw`LOCK TABLE "Call" IN ACCESS EXCLUSIVE MODE`;
  } catch (error) {
    if (!/lock timeout/.test((error as Error).message)) throw error;
    refuse('calls-in-use', {
      en: 'Long work, such as a backup or a check, is reading the calls, so none were removed. The next run tries again.',
      pl: 'Połączenia odczytuje długie zadanie, np. kopia zapasowa lub kontrola, więc ich nie usunięto. Następny przebieg ponowi próbę.',
    });
  }
}

/** Removes the calls of every month before `oldestKept` that nothing holds, and gives those months with the held ones. */
export async function purgeMonths(db: Db, context: Context, oldestKept: Month): Promise<DueMonth[]> {
  const today = context.clock.today();
  // Looked at first without the locks, so that a month that is held does not stop the imports every day.
  const foreseen = await findDueMonths(db, today, oldestKept);
  if (foreseen.every(({ holds }) => holds.length > 0)) return foreseen;

  return inTransaction(db, async (tx) => {
    // Waits for imports under way, which read the frozen months before they take the rating lock.
    await tx.$executeRaw`LOCK TABLE "PurgedMonth" IN EXCLUSIVE MODE`;
    await lock(tx, 'rating');
    await lock(tx, 'documents');
    const due = await findDueMonths(tx, today, oldestKept);
    const going = due.filter(({ holds }) => holds.length === 0);
    for (const month of going) await freeze(tx, context, month);
    if (going.length > 0) await lockCallsBriefly(tx);
    for (const { month } of going) await tx.$executeRaw`SELECT drop_call_partition(${month})`;
    return due;
  });
}
