import { addMonths, earlier, type IsoDate, lastDayOf, monthOf } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory, termEndOf } from '@/lib/contract-history/history';

/**
 * The first possible last day of service after the subscriber's notice. Nobody is held beyond the end of a fixed term
 * that is still running, nor to a service that has not started.
 */
export function endOfNotice(history: ContractHistory, noticeOn: IsoDate): IsoDate {
  if (noticeOn < history.start) return noticeOn;
  const agreement = agreementOn(history, noticeOn);
  const termEnd = termEndOf(agreement);
  const afterNotice = addMonths(noticeOn, agreement.tariff.rules.noticeMonths);
  return earlier(earlier(afterNotice, termEnd !== null && termEnd >= noticeOn ? termEnd : null), history.end);
}

/** The last day for which monthly fees are due, if service ends on `lastDay`: some lists bill the last month whole. */
export function endOfFees(history: ContractHistory, lastDay: IsoDate): IsoDate {
  return agreementOn(history, lastDay).tariff.rules.fees.lastMonth === 'whole' ? lastDayOf(monthOf(lastDay)) : lastDay;
}
