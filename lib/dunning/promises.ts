import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { addDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { formatMoney, toAmount } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';
import { closeCase } from './close-case';
import { lockStanding } from './lock-standing';
import { isCutOff } from './steps';

export const LONGEST_PROMISE_DAYS = 30;

export interface PromiseToPay {
  subscriberId: number;
  payBy: IsoDate;
  note: string;
  /** Lifts the blocks now, for the list's fee. That ends the case, so a broken promise is met with a new demand. */
  restoreService?: boolean;
}

async function endPromises(tx: Transaction, today: IsoDate, subscriberId: number): Promise<number> {
  const where = { subscriberId, withdrawnOn: null, payBy: { gte: toDbDate(today) } };
  return (await tx.paymentPromise.updateMany({ where, data: { withdrawnOn: toDbDate(today) } })).count;
}

/** Holds dunning up to and including the promised day. It replaces a promise that still stands. */
export function recordPromise(db: Db, context: Context, promise: PromiseToPay): Promise<void> {
  return inTransaction(db, async (tx) => {
    const { subscriberId, payBy, note, restoreService = false } = promise;
    const today = context.clock.today();
    const latest = addDays(today, LONGEST_PROMISE_DAYS);
    if (payBy < today || payBy > latest) {
      const text = {
        pl: `Wybierz dzień od dziś do ${formatDate(latest)}.`,
        en: `Choose a day from today to ${latest}.`,
      };
      refuse('promise-date', text, 'payBy');
    }
    const standing = await lockStanding(tx, context, subscriberId);
    const { overdue, stage } = standing;
    if (overdue.isZero()) {
      refuse('nothing-overdue', { pl: 'Ten abonent nie ma zaległości.', en: 'This subscriber has no arrears.' });
    }
    if (restoreService && !isCutOff(stage)) {
      const text = { pl: 'Nie ma blokady, którą można by znieść.', en: 'There is no block that could be lifted.' };
      refuse('nothing-to-restore', text, 'restoreService');
    }
    await endPromises(tx, today, subscriberId);
    const days = { madeOn: toDbDate(today), payBy: toDbDate(payBy) };
    await tx.paymentPromise.create({
      data: { subscriberId, amount: toAmount(overdue), note, actor: context.actor.name, ...days },
    });
    const summary = {
      pl: `Obietnica zapłaty ${formatMoney(overdue)} do ${formatDate(payBy)}`,
      en: `Promise to pay ${formatMoney(overdue, 'en')} by ${payBy}`,
    };
    await recordAudit(tx, context, { action: 'dunning.promised', summary, subscriberId, after: promise });
    if (restoreService) await closeCase(tx, context, standing, 'trusted');
  });
}

export function withdrawPromise(db: Db, context: Context, subscriberId: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    if ((await endPromises(tx, context.clock.today(), subscriberId)) === 0) {
      refuse('no-promise', {
        pl: 'Ta obietnica już nie obowiązuje. Odśwież stronę.',
        en: 'This promise no longer stands. Reload the page.',
      });
    }
    const summary = { pl: 'Wycofano obietnicę zapłaty', en: 'The promise to pay is withdrawn' };
    await recordAudit(tx, context, {
      action: 'dunning.promise-withdrawn',
      summary,
      subscriberId,
      before: { promised: true },
      after: { promised: false },
    });
  });
}
