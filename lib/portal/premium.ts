import type { Context } from '@/lib/audit/context';
import { addDays, type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, type Restriction } from '@/lib/contract-history/history';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { loadLimits } from '@/lib/limits/contract-limits';
import { findLimitStanding } from '@/lib/limits/find-limit-standing';
import { setContractLimits } from '@/lib/limits/set-contract-limits';
import type { Money } from '@/lib/money/money';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { liftableOn, liftRestrictions } from '@/lib/restrictions/lift-restrictions';
import { endPremiumBarOrders, premiumBarOrders } from '@/lib/restrictions/premium-bar-addon';
import { findOwnHistory, hasEnded, type OwnContract, requireOwnRunning } from './own';

export interface PremiumChoice {
  /** Whole złoty a month. */
  threshold: number;
  isBarred: boolean;
  /** Whether the numbers that the list bars until asked are open. */
  isDefaultBarOff: boolean;
}

export interface PremiumSettings extends PremiumChoice {
  ref: string;
  spent: Money;
  barredByDefault: string[];
  /** The operator's, and only shown. */
  credit: { limit: Money; used: Money } | null;
}

type Switchable = Extract<Restriction['kind'], 'premium_barred' | 'default_bar_lifted'>;

/** The only restrictions that a subscriber may touch: those of these two kinds that they asked for. */
function askedFor(history: ContractHistory, kind: Switchable, day: IsoDate): Restriction[] {
  return liftableOn(history, day).filter((each) => each.kind === kind && each.cause === 'request');
}

function choiceOf(history: ContractHistory, today: IsoDate, threshold: number): PremiumChoice {
  return {
    threshold,
    isBarred: askedFor(history, 'premium_barred', today).length > 0 || premiumBarOrders(history, today).length > 0,
    isDefaultBarOff: askedFor(history, 'default_bar_lifted', addDays(today, 1)).length > 0,
  };
}

export async function findPremiumSettings(db: Db, today: IsoDate, own: OwnContract): Promise<PremiumSettings | null> {
  const history = await findOwnHistory(db, own);
  if (!history || hasEnded(history, today)) return null;
  const { premiumThreshold, premiumSpent, creditLimit, unbilled } = await findLimitStanding(db, today, history.id);
  return {
    ...choiceOf(history, today, premiumThreshold),
    ref: history.ref,
    spent: premiumSpent,
    barredByDefault: agreementOn(history, today).tariff.rules.calls.barredByDefault,
    credit: creditLimit && { limit: creditLimit, used: unbilled },
  };
}

async function turnOn(tx: Transaction, context: Context, history: ContractHistory, kind: Switchable) {
  const today = context.clock.today();
  const from = askedFor(history, kind, today).length > 0 ? addDays(today, 1) : later(today, history.start);
  await imposeRestriction(tx, context, { contractId: history.id }, { kind, cause: 'request', from });
}

async function turnOff(tx: Transaction, context: Context, history: ContractHistory, kind: Switchable, on: IsoDate) {
  for (const { id } of askedFor(history, kind, on)) {
    await liftRestrictions(tx, context, { contractId: history.id }, { id, on, chargeReconnection: false });
  }
}

export function setPremiumChoice(db: Db, context: Context, wanted: OwnContract & PremiumChoice): Promise<void> {
  return inTransaction(db, async (tx) => {
    const today = context.clock.today();
    // Else a credit limit that staff set meanwhile would be written over.
    await lock(tx, 'rating');
    const history = await requireOwnRunning(tx, today, wanted);
    const limits = (await loadLimits(tx, [history.id]))(history.id);
    const present = choiceOf(history, today, limits.premiumThreshold);

    if (wanted.threshold !== present.threshold) {
      await setContractLimits(
        tx,
        context,
        { contractId: history.id },
        { ...limits, premiumThreshold: wanted.threshold },
      );
    }
    if (wanted.isBarred && !present.isBarred) await turnOn(tx, context, history, 'premium_barred');
    if (!wanted.isBarred && present.isBarred) {
      await turnOff(tx, context, history, 'premium_barred', today);
      await endPremiumBarOrders(tx, context, history);
    }

    const hasDefaultBar = agreementOn(history, today).tariff.rules.calls.barredByDefault.length > 0;
    if (!hasDefaultBar || wanted.isDefaultBarOff === present.isDefaultBarOff) return;
    if (wanted.isDefaultBarOff) await turnOn(tx, context, history, 'default_bar_lifted');
    // From tomorrow, or today's calls would come to count as made despite a bar.
    else await turnOff(tx, context, history, 'default_bar_lifted', addDays(today, 1));
  });
}
