import { issueTerminationCharge } from '@/lib/billing/one-off/issue-termination-charge';
import { addDays, addMonths, firstDayOf, type IsoDate } from '@/lib/calendar/dates';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { terminateContract } from '@/lib/termination/give-notice';
import type { DemoContract } from '../contracts-file';
import type { DemoEvent, Scene } from '../scene';

function leaving(contract: DemoContract | undefined, noticeOn: IsoDate, isCharged: boolean): DemoEvent[] {
  if (!contract) return [];
  const lastDay = addMonths(noticeOn, 1);
  contract.lastCallOn = lastDay;
  const which = { ref: contract.contract };
  const notice: DemoEvent = {
    on: noticeOn,
    by: 'agent',
    async run(db, context) {
      const { id: contractId } = await loadHistory(db, which);
      await terminateContract(
        db,
        context,
        { contractId },
        { by: 'subscriber', noticeOn, lastDay, reason: 'Przeprowadzka' },
      );
    },
  };
  const charge: DemoEvent = {
    on: addDays(lastDay, 2),
    by: 'billing',
    run: async (db, context) => issueTerminationCharge(db, context, (await loadHistory(db, which)).id),
  };
  return isCharged ? [notice, charge] : [notice];
}

/** Two who left and were charged, one whose charge waits for billing staff, and one who is serving notice. */
export const terminations: Scene = ({ today, months, contracts }) => {
  const bound = contracts.filter(
    ({ term, signed, billed_until }) =>
      billed_until !== null && term !== 'indefinite' && addMonths(signed, Number(term) - 3) > today,
  );
  const ofKind = (kind: DemoContract['kind']) => bound.filter((contract) => contract.kind === kind).reverse();
  const [firms, homes] = [ofKind('business'), ofKind('consumer')];
  const early = addDays(firstDayOf(months[0]), 9);
  return [
    ...leaving(homes[0], early, true),
    ...leaving(firms[0], addDays(early, 4), true),
    ...leaving(firms[1], addDays(today, -36), false),
    ...leaving(homes[1], addDays(today, -6), false),
  ];
};
