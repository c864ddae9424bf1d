import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { quoteTermination } from '@/lib/charges/termination-quote';
import type { ContractHistory } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import type { Db } from '@/lib/db/client';
import { toDbDate, toJson } from '@/lib/db/columns';
import { formatMoney, toAmount } from '@/lib/money/money';
import { releaseNumbers } from '@/lib/numbers/release-numbers';
import { refuse } from '@/lib/text/refusal';
import { confirmTermination } from './confirm-termination';
import { endOfNotice } from './notice-period';
import { chargeAfter, type Waiver } from './waiver';

export interface Notice {
  /** The operator terminates only for the subscriber's fault, which `reason` names. */
  by: 'subscriber' | 'operator';
  noticeOn: IsoDate;
  /** The last day of service. */
  lastDay: IsoDate;
  /** Both sides agree to do without the notice period. */
  agreed?: boolean;
  reason?: string | null;
  waiver?: Waiver | null;
}

function checkNotice(
  history: ContractHistory,
  { by, noticeOn, lastDay, agreed, reason }: Notice,
  today: IsoDate,
): void {
  if (noticeOn > today || noticeOn < history.agreements[0].signed) {
    const text = {
      en: 'Notice is given between the signing and today.',
      pl: 'Wypowiedzenie składa się między zawarciem umowy a dniem dzisiejszym.',
    };
    refuse('notice-date', text, 'noticeOn');
  }
  if (history.end !== null && lastDay > history.end) {
    const text = {
      en: `The contract ends on ${history.end} anyway.`,
      pl: `Umowa i tak kończy się ${formatDate(history.end)}.`,
    };
    refuse('after-end', text, 'lastDay');
  }
  if (lastDay < noticeOn) {
    refuse(
      'before-notice',
      { en: 'Service cannot end before the notice.', pl: 'Usługa nie może skończyć się przed wypowiedzeniem.' },
      'lastDay',
    );
  }
  const earliest = endOfNotice(history, noticeOn);
  if (by === 'subscriber' && !agreed && lastDay < earliest) {
    const text = {
      en: `The notice period runs until ${earliest}. An earlier day needs the agreement of both sides.`,
      pl: `Okres wypowiedzenia trwa do ${formatDate(earliest)}. Wcześniejszy dzień wymaga porozumienia stron.`,
    };
    refuse('notice-period', text, 'lastDay');
  }
  if (by === 'operator' && !reason) {
    refuse(
      'fault-missing',
      { en: "Name the subscriber's fault.", pl: 'Podaj, na czym polega wina abonenta.' },
      'reason',
    );
  }
}

/**
 * Ends the services, releases the numbers and queues the charge for billing staff. What was billed ahead is now more
 * than the contract owes, so the next bill run corrects it.
 */
export function terminateContract(
  db: Db,
  context: Context,
  target: ContractTarget,
  notice: Notice,
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const { id: contractId, ref } = history;
    const { by, noticeOn, lastDay, reason, waiver } = notice;
    if (await tx.termination.findUnique({ where: { contractId } })) {
      refuse('terminated', {
        en: 'This contract has already been terminated.',
        pl: 'Ta umowa została już wypowiedziana.',
      });
    }
    checkNotice(history, notice, context.clock.today());
    const { amount: quoted, basis, working } = quoteTermination(history, lastDay);
    const charge = chargeAfter(quoted, waiver);
    const amounts = { quoted: toAmount(quoted), charge: toAmount(charge), basis, waiverReason: waiver?.reason };
    const days = { noticeOn: toDbDate(noticeOn), lastDay: toDbDate(lastDay), formerEnd: toDbDate(history.end) };

    await tx.termination.create({ data: { contractId, by, reason, ...days, ...amounts, working: toJson(working) } });
    await tx.contract.update({ where: { id: contractId }, data: { end: days.lastDay } });
    await releaseNumbers(tx, context, contractId, lastDay);
    await confirmTermination(tx, context, history, { by, noticeOn, lastDay, charge, basis });
    return {
      since: lastDay,
      action: 'contract.terminated',
      summary: {
        en: `Contract ${ref} terminated by the ${by}; last day ${lastDay}, charge ${formatMoney(charge, 'en')}`,
        pl: `Umowa ${ref} wypowiedziana przez ${by === 'operator' ? 'operatora' : 'abonenta'}; ostatni dzień ${formatDate(lastDay)}, opłata ${formatMoney(charge)}`,
      },
      before: { end: history.end },
      after: { end: lastDay, by, noticeOn, reason, agreed: notice.agreed, ...amounts },
    };
  });
}
