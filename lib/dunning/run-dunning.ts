import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import type { DailyStep } from '@/lib/work/daily-step';
import { closeCase } from './close-case';
import { loadStandings, type Standing } from './load-standings';
import { lockStanding } from './lock-standing';
import type { Step } from './steps';
import { takeStep } from './take-step';

function automaticStep({ isDue, next }: Standing): Step | null {
  return isDue && next && !next.needsApproval ? next.step : null;
}

export async function subscribersToDun(db: Db, today: IsoDate): Promise<number[]> {
  const due = (await loadStandings(db, today)).filter((standing) => standing.closing ?? automaticStep(standing));
  return due.map(({ subscriberId }) => subscriberId);
}

/** Ends a case that is over, and takes the one step that is due and needs nobody's approval. Gives how much it did. */
export function runDunning(db: Db, context: Context, subscriberId: number): Promise<number> {
  return inTransaction(db, async (tx) => {
    const standing = await lockStanding(tx, context, subscriberId);
    if (standing.closing) {
      await closeCase(tx, context, standing, standing.closing);
      return 1 + (await runDunning(tx, context, subscriberId));
    }
    const step = automaticStep(standing);
    if (step) await takeStep(tx, context, step, standing);
    return step ? 1 : 0;
  });
}

export const dunningStep: DailyStep = {
  id: 'dunning',
  name: { en: 'Dunning notices and blocks', pl: 'Wezwania do zapłaty i blokady' },
  find: subscribersToDun,
  run: runDunning,
};
