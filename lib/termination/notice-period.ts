import { addMonths, earlier, type IsoDate } from '@/lib/calendar/dates';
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
