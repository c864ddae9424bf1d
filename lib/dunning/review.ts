import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { type Money, sum } from '@/lib/money/money';
import { type Paged, pageOf } from '@/lib/paging/paging';
import { matchSubscribers } from '@/lib/subscribers/match-subscribers';
import { awaitsApproval } from './assess';
import { loadStandings, type Standing } from './load-standings';
import { getRules } from './settings';
import { type Step, STEPS } from './steps';

/** `overdue` is the stage before any demand. */
export const STAGES = ['overdue', ...STEPS] as const;
export type Stage = Step | 'overdue';

const VIEWS = {
  approval: awaitsApproval,
  held: ({ hold }: Standing) => hold !== null,
  undelivered: ({ hold, openCase }: Standing) => hold?.reason === 'undelivered' || openCase?.hasUnsentNotice === true,
};
export type ReviewView = keyof typeof VIEWS;
export const REVIEW_VIEWS = Object.keys(VIEWS) as [ReviewView, ...ReviewView[]];

export type ReviewRow = Standing & { subscriber: { ref: string; name: string } };

export interface Review {
  /** Of everyone, whatever the filters. */
  stages: { stage: Stage; count: number; overdue: Money }[];
  /** Cases whose periods run although a notice has not left the outbox. */
  runningUnsent: number;
  cases: Paged<ReviewRow>;
}

const stageOf = ({ stage }: Standing): Stage => stage ?? 'overdue';

export function runsUnsent({ openCase, hold, next }: Standing): boolean {
  return openCase?.hasUnsentNotice === true && next !== null && hold?.reason !== 'unsent';
}

function byUrgency(one: Standing, other: Standing): number {
  const rank = (standing: Standing) => (awaitsApproval(standing) ? 0 : standing.hold || !standing.next ? 2 : 1);
  return rank(one) - rank(other) || (one.next?.on ?? '').localeCompare(other.next?.on ?? '');
}

/** Everyone who is overdue: first those who wait for approval, then by the day of the next step. */
export async function reviewDunning(
  db: Db,
  today: IsoDate,
  { stage, view, search, page }: { stage?: Stage; view?: ReviewView; search?: string; page: number },
): Promise<Review> {
  const standings = await loadStandings(db, today);
  const subscribers = await db.subscriber.findMany({
    where: {
      id: { in: standings.map(({ subscriberId }) => subscriberId) },
      OR: search ? matchSubscribers(search) : undefined,
    },
    select: { id: true, ref: true, name: true },
  });
  const byId = new Map(subscribers.map((subscriber) => [subscriber.id, subscriber]));
  const rows = standings
    .filter((standing) => (!stage || stageOf(standing) === stage) && (!view || VIEWS[view](standing)))
    .sort(byUrgency)
    .flatMap((standing) => {
      const subscriber = byId.get(standing.subscriberId);
      return subscriber ? [{ ...standing, subscriber }] : [];
    });
  const stages = STAGES.map((each) => {
    const debts = standings.filter((standing) => stageOf(standing) === each).map(({ overdue }) => overdue);
    return { stage: each, count: debts.length, overdue: sum(debts) };
  });
  return { stages, cases: pageOf(page, rows), runningUnsent: standings.filter(runsUnsent).length };
}

/** Reads the whole ledger only when a subscriber with no case yet could be among them. */
export async function countToReview(db: Db, today: IsoDate, view: 'approval' | 'undelivered'): Promise<number> {
  const isAnyone = view === 'approval' && (await getRules(db)).approvalFrom === 'demand';
  const cases = await db.dunningCase.findMany({ where: { closedOn: null }, select: { subscriberId: true } });
  const ids = isAnyone ? undefined : cases.map(({ subscriberId }) => subscriberId);
  return ids?.length === 0 ? 0 : (await loadStandings(db, today, ids)).filter(VIEWS[view]).length;
}
