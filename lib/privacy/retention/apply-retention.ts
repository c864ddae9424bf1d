import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Database, Db } from '@/lib/db/client';
import { anonymiseSubscriber } from './anonymise-subscriber';
import { eraseCallCopies } from './erase-call-copies';
import { type DueMonth, findDueMonths } from './find-due-months';
import { type DueSubscriber, findDueSubscribers } from './find-due-subscribers';
import type { Hold } from './holds';
import { purgeMonths } from './purge-months';
import { checkPeriods, oldestKeptDealing, oldestKeptMonth, type RetentionPeriods } from './settings';

/** All that is old enough. What has no holds goes. */
export interface RetentionReport {
  months: DueMonth[];
  subscribers: DueSubscriber[];
}

export const isHeld = ({ holds }: { holds: Hold[] }) => holds.length > 0;
export const isGoing = (due: { holds: Hold[] }) => !isHeld(due);

/** Not a rehearsal, as other previews are: dropping a partition, even to undo it, would stop every reader of calls. */
export async function previewRetention(db: Db, today: IsoDate, periods: RetentionPeriods): Promise<RetentionReport> {
  checkPeriods(periods);
  const months = await findDueMonths(db, today, oldestKeptMonth(periods, today));
  const going = months.filter(isGoing).map(({ month }) => month);
  const subscribers = await findDueSubscribers(db, today, { oldestKept: oldestKeptDealing(periods, today), going });
  return { months, subscribers };
}

/** Each part is a transaction of its own, so after a crash it is simply run again. */
export async function applyRetention(
  db: Database,
  context: Context,
  periods: RetentionPeriods,
  onProgress: (percent: number) => void = () => {},
): Promise<RetentionReport> {
  checkPeriods(periods);
  const today = context.clock.today();
  const months = await purgeMonths(db, context, oldestKeptMonth(periods, today));
  await eraseCallCopies(db, context, oldestKeptMonth(periods, today));

  const oldestKept = oldestKeptDealing(periods, today);
  const due = await findDueSubscribers(db, today, { oldestKept });
  const subscribers: DueSubscriber[] = [];
  for (const [index, subscriber] of due.entries()) {
    onProgress(50 + (49 * index) / due.length);
    if (isHeld(subscriber) || (await anonymiseSubscriber(db, context, { subscriberId: subscriber.id, oldestKept }))) {
      subscribers.push(subscriber);
    }
  }
  return { months, subscribers };
}
