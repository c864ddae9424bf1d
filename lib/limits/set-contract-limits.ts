import type { Context } from '@/lib/audit/context';
import { addDays, later, monthOf } from '@/lib/calendar/dates';
import { type ContractHistory, isInService } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { formatMoney } from '@/lib/money/money';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { liftableOn } from '@/lib/restrictions/lift-restrictions';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { checkLimits } from './check-limits';
import { type ContractLimits, loadLimits, PREMIUM_THRESHOLDS } from './contract-limits';
import { endOccasion, endOccasionsOver } from './end-occasions';
import { requireAboveZero } from './limit-settings';

function summaryOf({ creditLimit, premiumThreshold }: ContractLimits): Text {
  return {
    en: `Limits set: credit ${creditLimit ? formatMoney(creditLimit, 'en') : 'none'}, premium-rate threshold ${premiumThreshold} zł`,
    pl: `Ustawiono limity: kredytowy ${creditLimit ? formatMoney(creditLimit) : 'brak'}, próg usług premium ${premiumThreshold} zł`,
  };
}

/** A threshold of zero allows no call at all, so its bar cannot wait for one. It follows on from the month's own bar. */
async function barPremiumForGood(tx: Transaction, context: Context, history: ContractHistory): Promise<void> {
  const today = context.clock.today();
  const barredUntil = liftableOn(history, today).find(({ cause }) => cause === 'premium_limit')?.until;
  const from = barredUntil ? addDays(barredUntil, 1) : later(today, history.start);
  if (!isInService(history, from)) return;
  await imposeRestriction(
    tx,
    context,
    { contractId: history.id },
    { kind: 'premium_barred', cause: 'premium_limit', from },
  );
}

/** They hold at once: a raised limit lifts its block, and a lowered one is checked against this month's calls. */
export function setContractLimits(
  db: Db,
  context: Context,
  target: ContractTarget,
  limits: ContractLimits,
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const { contractId } = target;
    const { premiumThreshold } = limits;
    const today = context.clock.today();
    if (!PREMIUM_THRESHOLDS.some((offered) => offered === premiumThreshold)) {
      const offered = PREMIUM_THRESHOLDS.join(', ');
      const text = { en: `Choose one of: ${offered} zł.`, pl: `Wybierz jedną z kwot: ${offered} zł.` };
      refuse('threshold-not-offered', text, 'premiumThreshold');
    }
    const after = {
      premiumThreshold,
      creditLimit: requireAboveZero(limits.creditLimit, 'creditLimit'),
      burstAmount: requireAboveZero(limits.burstAmount, 'burstAmount'),
    };
    let wasZero = false;
    const history = await changeContract(tx, context, target, async () => {
      const before = (await loadLimits(tx, [contractId]))(contractId);
      wasZero = before.premiumThreshold === 0;
      await tx.contractLimit.upsert({ where: { contractId }, create: { contractId, ...after }, update: after });
      return { since: today, action: 'limits.set', summary: summaryOf(limits), before, after };
    });

    if (premiumThreshold === 0 && !wasZero) await barPremiumForGood(tx, context, history);
    if (premiumThreshold > 0 && wasZero) await endOccasion(tx, context, contractId, 'premium_limit');
    await endOccasionsOver(tx, context, [history.subscriberId]);

    const month = monthOf(today);
    const usage = await tx.usageMonth.findUnique({ where: { contractId_month: { contractId, month } } });
    const last = usage?.lastAnsweredAt ?? context.clock.now();
    await checkLimits(tx, context, [{ contractId, month, first: last, last }]);
  });
}
