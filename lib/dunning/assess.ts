import { addDays, type IsoDate, later } from '@/lib/calendar/dates';
import type { Money } from '@/lib/money/money';
import { type Account, type Arrear, arrearsOf, type OpenCase, type TakenStep, totalOf } from './account';
import { deadlineOf, PERIOD_AFTER, type Rules } from './rules';
import { isAtOrAfter, isCutOff, type Step, STEPS } from './steps';

export type Hold =
  | { reason: 'minimum' | 'undelivered' | 'unsent' }
  /** `until` is its last day, where that is known. */
  | { reason: 'promise' | 'complaint'; until: IsoDate | null };

export interface NextStep {
  step: Step;
  /** The first day on which it may be taken, holds aside. */
  on: IsoDate;
  needsApproval: boolean;
}

export interface Assessment {
  arrears: Arrear[];
  overdue: Money;
  /** The undisputed rest of what the demand named; before a demand, of all that is overdue. */
  pursued: Money;
  /** The last step of the open case. */
  stage: Step | null;
  /** Set when the open case must end, and its blocks with it. */
  closing: 'cleared' | 'disputed' | null;
  hold: Hold | null;
  next: NextStep | null;
  /** `next` may be taken today. */
  isDue: boolean;
}

function isWorthPursuing(amount: Money, { minimum }: Rules): boolean {
  return amount.gt(0) && amount.gte(minimum);
}

/** Counted from the document that brings the debt up to the minimum. */
function dayOfDemand(arrears: Arrear[], rules: Rules): IsoDate | null {
  const decisive = arrears.find((_, index) => isWorthPursuing(totalOf(arrears.slice(0, index + 1), 'claimed'), rules));
  return decisive ? addDays(decisive.lastDayToPay, rules.overdueDays) : null;
}

function endOfPeriod({ takenOn, notice }: TakenStep, days: number, rules: Rules): IsoDate {
  if (!notice) return addDays(takenOn, days);
  if (rules.waitsForSending && notice.emailedOn) {
    return later(notice.deadline, deadlineOf(notice.emailedOn, 'email', days, rules));
  }
  return later(notice.deadline, notice.postedOn && deadlineOf(notice.postedOn, 'post', days, rules));
}

/** Each period runs from the step as it was really taken, so days without a run shorten none of them. */
function stepAfter({ last }: OpenCase, hasService: boolean, rules: Rules): Omit<NextStep, 'needsApproval'> | null {
  if (last.step === 'collection') return null;
  const end = endOfPeriod(last, rules[PERIOD_AFTER[last.step]], rules);
  if (hasService || last.step === 'termination') {
    return { step: STEPS[STEPS.indexOf(last.step) + 1] as Step, on: addDays(end, 1) };
  }
  // With no contract left there is nothing to block or terminate.
  return { step: 'collection', on: addDays(end, rules.collectionDays + 1) };
}

function holdOn(account: Account, owed: Money, pursued: Money, rules: Rules, today: IsoDate): Hold | null {
  if (owed.isZero()) return null;
  if (!isWorthPursuing(owed, rules)) return { reason: 'minimum' };
  if (!isWorthPursuing(pursued, rules)) {
    const ends = account.disputes.map(({ until }) => until);
    return { reason: 'complaint', until: ends.includes(null) ? null : (ends.sort()[0] ?? null) };
  }
  if (account.promisedBy !== null && account.promisedBy >= today) {
    return { reason: 'promise', until: account.promisedBy };
  }
  if (account.openCase?.last.notice?.isUndelivered) return { reason: 'undelivered' };
  return rules.waitsForSending && account.openCase?.hasUnsentNotice ? { reason: 'unsent' } : null;
}

function closingOf(stage: Step | null, owed: Money, hold: Hold | null, rules: Rules): Assessment['closing'] {
  if (stage === null) return null;
  if (!isWorthPursuing(owed, rules)) return 'cleared';
  return hold?.reason === 'complaint' && isCutOff(stage) ? 'disputed' : null;
}

/** Where an account stands and what comes next. It reads nothing but its arguments. */
export function assess(account: Account, rules: Rules, today: IsoDate): Assessment {
  const { openCase } = account;
  const arrears = arrearsOf(account, today);
  const atStake = openCase ? arrears.filter(({ documentId }) => openCase.documentIds.includes(documentId)) : arrears;
  const [owed, pursued] = [totalOf(atStake, 'open'), totalOf(atStake, 'claimed')];
  const stage = openCase?.last.step ?? null;
  const hold = holdOn(account, owed, pursued, rules, today);
  const closing = closingOf(stage, owed, hold, rules);

  const demandOn = openCase ? null : dayOfDemand(arrears, rules);
  const coming = openCase
    ? stepAfter(openCase, account.contracts.length > 0, rules)
    : demandOn && { step: 'demand' as const, on: demandOn };
  const next = coming && !closing ? { ...coming, needsApproval: isAtOrAfter(coming.step, rules.approvalFrom) } : null;
  const isDue = next !== null && hold === null && next.on <= today;
  return { arrears, overdue: totalOf(arrears, 'open'), pursued, stage, closing, hold, next, isDue };
}

export function awaitsApproval({ isDue, next }: Assessment): boolean {
  return isDue && next?.needsApproval === true;
}
