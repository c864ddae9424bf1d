import { createKey } from '@/lib/api/keys';
import { postCalls } from '@/lib/api/post-calls';
import { addDays, firstDayOf, later, monthOf } from '@/lib/calendar/dates';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { ContractLimits } from '@/lib/limits/contract-limits';
import { setContractLimits } from '@/lib/limits/set-contract-limits';
import { money } from '@/lib/money/money';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import type { DemoContract } from '../contracts-file';
import type { DemoEvent, Scene } from '../scene';

function pricesPremiumAndAbroad({ plan }: DemoContract): boolean {
  const { rates, rules } = shippedTariffOfPlan(plan);
  const has = (wanted: string) => rates.some(({ category }) => category === wanted);
  return has('premium') && has('international') && rules.calls.barredByDefault.length === 0;
}

/** The switch posts a night's calls: to a quiz line, from a broken-into PBX, and from a talker with a credit limit. */
export const limits: Scene = ({ today, months, contracts }) => {
  const [player, victim, talker, parent] = contracts
    .filter((contract) => contract.billed_until !== null && !contract.lastCallOn && pricesPremiumAndAbroad(contract))
    .reverse();
  if (!player || !victim || !talker || !parent) return [];
  const opening = firstDayOf(months[0]);
  const night = later(addDays(today, -1), firstDayOf(monthOf(today)));

  const limiting = ({ contract: ref }: DemoContract, chosen: Partial<ContractLimits>): DemoEvent => ({
    on: addDays(opening, 3),
    by: 'agent',
    async run(db, context) {
      const target = { contractId: (await loadHistory(db, { ref })).id };
      await setContractLimits(db, context, target, {
        creditLimit: null,
        premiumThreshold: 35,
        burstAmount: null,
        ...chosen,
      });
    },
  });
  const calls = ({ numbers: [from = ''] }: DemoContract, to: string, count: number, seconds: number) =>
    Array.from({ length: count }, (_, index) => {
      return { id: `${from}-${index}`, start: `${night} 00:${10 + index * 4}:00`, from, to, seconds };
    });
  const posted = [
    ...calls(player, '700912345', 4, 40),
    ...calls(victim, '+5371234567', 12, 1500),
    ...calls(talker, '601000333', 3, 7200),
  ];
  return [
    {
      on: opening,
      by: 'administrator',
      run: (db, context) => createKey(db, context, { name: 'Centrala główna', scopes: ['switch', 'calls:write'] }),
    },
    limiting(talker, { creditLimit: money('80') }),
    limiting(parent, { premiumThreshold: 0 }),
    { on: today, by: 'billing', run: (db, context) => postCalls(db, context, posted) },
  ];
};
