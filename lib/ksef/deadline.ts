import { addDays, covers, earlier, type IsoDate, later } from '@/lib/calendar/dates';
import { isWorkingDay, workingDayOnOrAfter } from '@/lib/calendar/holidays';
import type { AnnouncedOutage, OutageKind } from './announced-outages';

const WORKING_DAYS_AFTER = { failure: 7, unavailability: 1 } satisfies Record<OutageKind, number>;

function workingDaysAfter(date: IsoDate, count: number): IsoDate {
  return count === 0 ? date : workingDaysAfter(workingDayOnOrAfter(addDays(date, 1)), count - 1);
}

/** The last day for sending what the outage held up. None while it lasts. */
export function deadlineAfter({ kind, until }: AnnouncedOutage): IsoDate | null {
  return until && workingDaysAfter(until, WORKING_DAYS_AFTER[kind]);
}

/** The kind of outage during which an invoice was issued; a failure counts first. */
export function outageOn(issuedOn: IsoDate, outages: AnnouncedOutage[]): OutageKind | null {
  const kinds = outages.filter((outage) => covers(outage, issuedOn)).map(({ kind }) => kind);
  return kinds.includes('failure') ? 'failure' : (kinds[0] ?? null);
}

/**
 * Under offline24 an invoice must reach KSeF by the next working day after its issue. An unavailability moves that for
 * the invoices issued during it, and a failure for all that are still in time. `outages` are oldest first.
 */
export function sendingDeadline(issuedOn: IsoDate, outages: AnnouncedOutage[] = []): IsoDate | null {
  let deadline = workingDaysAfter(issuedOn, 1);
  for (const outage of outages) {
    const interrupts = outage.kind === 'failure' && issuedOn < outage.from && outage.from <= deadline;
    if (!interrupts && !covers(outage, issuedOn)) continue;
    const moved = deadlineAfter(outage);
    if (moved === null) return null;
    deadline = later(deadline, moved);
  }
  return deadline;
}

/** Outages aside, an invoice issued before the day returned has missed its deadline. */
export function earliestIssueInTime(today: IsoDate): IsoDate {
  const yesterday = addDays(today, -1);
  return isWorkingDay(yesterday) ? yesterday : earliestIssueInTime(yesterday);
}

/** The past days of issue whose invoices may wait beyond today, if only thanks to an outage. */
export function daysReprieved(today: IsoDate, outages: AnnouncedOutage[]): IsoDate[] {
  const isAhead = (deadline: IsoDate | null) => deadline === null || deadline > today;
  if (!outages.some((outage) => outage.from <= today && isAhead(deadlineAfter(outage)))) return [];
  const days = new Set<IsoDate>();
  for (const { from, until } of outages) {
    for (let day = earliestIssueInTime(from); day <= earlier(today, until); day = addDays(day, 1)) days.add(day);
  }
  return [...days].filter((day) => isAhead(sendingDeadline(day, outages)));
}
