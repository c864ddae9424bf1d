import type { IsoDate } from '@/lib/calendar/dates';
import { quoteTermination, type WorkingLine } from '@/lib/charges/termination-quote';
import { agreementOn, type ContractHistory, nearestDayInService } from '@/lib/contract-history/history';
import { type ContractOverview, findContracts } from '@/lib/contracts/find-contracts';
import { type QuotedSum, quoteMonthlyFee } from '@/lib/contracts/quote-contract';
import type { Db } from '@/lib/db/client';
import type { Basis, Money } from '@/lib/money/money';
import { type ListedSenderId, listSenderIds } from '@/lib/sender-ids/list-sender-ids';
import { findTermination } from '@/lib/termination/find-terminations';
import { endOfFees, endOfNotice } from '@/lib/termination/notice-period';
import { payableCharge } from '@/lib/termination/charge-document';
import { findOwnHistory, hasEnded, type OwnContract } from './own';

const STATE_ORDER = ['active', 'upcoming', 'ended'];

/** Running ones first. */
export async function listOwnContracts(db: Db, today: IsoDate, subscriberId: number): Promise<ContractOverview[]> {
  const contracts = await findContracts(db, today, { subscriberId });
  return contracts.sort((one, other) => STATE_ORDER.indexOf(one.state) - STATE_ORDER.indexOf(other.state));
}

export type Leaving =
  /** Notice has been given. */
  | { isAgreed: true; lastDay: IsoDate; gross: Money }
  /** `gross` is for leaving today; `afterNotice`, for giving notice today and leaving on `lastDay`. */
  | {
      isAgreed: false;
      lastDay: IsoDate;
      feesEnd: IsoDate;
      gross: Money;
      afterNotice: Money;
      working: WorkingLine[];
      basis: Basis;
    };

export interface ContractDetails extends ContractOverview {
  /** Null once it has ended, as `leaving` is. */
  monthlyFee: QuotedSum | null;
  leaving: Leaving | null;
  senderIds: Pick<ListedSenderId, 'id' | 'name' | 'state'>[];
  sellsSenderIds: boolean;
  sellsPacks: boolean;
}

async function leavingOf(db: Db, today: IsoDate, history: ContractHistory): Promise<Leaving> {
  const agreed = await findTermination(db, history.id);
  if (agreed) {
    return {
      isAgreed: true,
      lastDay: agreed.lastDay,
      gross: await payableCharge(db, today, agreed.charge, agreed.basis),
    };
  }
  const lastDay = endOfNotice(history, today);
  const [{ amount, basis, working }, later] = [quoteTermination(history, today), quoteTermination(history, lastDay)];
  const afterNotice = await payableCharge(db, lastDay, later.amount, later.basis);
  return {
    isAgreed: false,
    lastDay,
    feesEnd: endOfFees(history, lastDay),
    gross: await payableCharge(db, today, amount, basis),
    afterNotice,
    working,
    basis,
  };
}

export async function findOwnContract(db: Db, today: IsoDate, own: OwnContract): Promise<ContractDetails | null> {
  const history = await findOwnHistory(db, own);
  const [overview] = history ? await findContracts(db, today, { id: history.id }) : [];
  if (!history || !overview) return null;
  const [day, isRunning] = [nearestDayInService(history, today), !hasEnded(history, today)];
  const { tariff } = agreementOn(history, day);
  const senders = await listSenderIds(db, today, { contractId: history.id, page: 1 });
  return {
    ...overview,
    monthlyFee: isRunning ? quoteMonthlyFee(history, day) : null,
    leaving: isRunning ? await leavingOf(db, today, history) : null,
    senderIds: senders.rows.map(({ id, name, state }) => ({ id, name, state })),
    sellsSenderIds: isRunning && tariff.senderIds !== undefined,
    sellsPacks: isRunning && tariff.addons.some(({ bundle }) => bundle),
  };
}
