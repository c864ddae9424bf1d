import type { IsoDate } from '@/lib/calendar/dates';
import { isLockTimeout } from '@/lib/db/busy';
import { attempt, isRehearsing, type Transaction } from '@/lib/db/client';
import { tryLock } from '@/lib/db/locks';
import { rerateCalls } from './rerate-calls';

// Next bundles this module more than once.
const shared = globalThis as { impulsNotRerated?: WeakSet<object> };
const notRerated = (shared.impulsNotRerated ??= new WeakSet());

/** As `rerateCalls`, except that a rehearsal leaves alone the calls and sums that an import is writing. */
export async function rerateUnlessImporting(tx: Transaction, contractIds: number[], since: IsoDate): Promise<void> {
  if (!isRehearsing(tx) || (await tryLock(tx, 'rating'))) return void (await rerateCalls(tx, contractIds, since));
  const outcome = await attempt(tx, () => rerateCalls(tx, contractIds, since));
  if ('result' in outcome) return;
  if (!isLockTimeout(outcome.error)) throw outcome.error;
  notRerated.add(tx);
}

/** Whether this rehearsal had to leave some calls at their old price. */
export function leftCallsAsTheyWere(tx: Transaction): boolean {
  return notRerated.has(tx);
}
