import { z } from 'zod';
import { type IsoDate, type Month, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { defineSetting } from '@/lib/settings/setting';
import { type Problem, refuseIfAny } from '@/lib/text/refusal';

/** Prawo komunikacji elektronicznej: call data (art. 47), the itemised bill (art. 352) and complaints (art. 378). */
export const FEWEST_CALL_MONTHS = 12;
/** Kodeks cywilny, art. 118: claims expire after three years, at the end of the calendar year. */
export const FEWEST_SUBSCRIBER_YEARS = 3;
const MOST_YEARS = 50;

const schema = z.object({
  isOn: z.boolean().default(false),
  /** Whole months after the month of the calls. */
  callMonths: z.number().default(FEWEST_CALL_MONTHS),
  /** Whole calendar years after the year of the last dealings. */
  subscriberYears: z.number().default(6),
});
export type RetentionSettings = z.output<typeof schema>;
export type RetentionPeriods = Omit<RetentionSettings, 'isOn'>;

export const retentionSettings = defineSetting('retention', { en: 'data retention', pl: 'retencja danych' }, schema);

export function checkPeriods({ callMonths, subscriberYears }: RetentionPeriods): void {
  const within = (value: number, least: number, most: number) =>
    Number.isInteger(value) && value >= least && value <= most;
  const problems: Problem[] = [];
  if (!within(callMonths, FEWEST_CALL_MONTHS, MOST_YEARS * 12)) {
    const text = {
      en: `The law has call data kept for ${FEWEST_CALL_MONTHS} months. Enter from ${FEWEST_CALL_MONTHS} to ${MOST_YEARS * 12}.`,
      pl: `Dane o połączeniach trzeba przechowywać ${FEWEST_CALL_MONTHS} miesięcy. Wpisz od ${FEWEST_CALL_MONTHS} do ${MOST_YEARS * 12}.`,
    };
    problems.push({ code: 'retention-unlawful', field: 'callMonths', text });
  }
  if (!within(subscriberYears, FEWEST_SUBSCRIBER_YEARS, MOST_YEARS)) {
    const text = {
      en: `Claims can be made for ${FEWEST_SUBSCRIBER_YEARS} years. Enter from ${FEWEST_SUBSCRIBER_YEARS} to ${MOST_YEARS}.`,
      pl: `Roszczeń można dochodzić przez ${FEWEST_SUBSCRIBER_YEARS} lata. Wpisz od ${FEWEST_SUBSCRIBER_YEARS} do ${MOST_YEARS}.`,
    };
    problems.push({ code: 'retention-unlawful', field: 'subscriberYears', text });
  }
  refuseIfAny(problems);
}

export function oldestKeptMonth({ callMonths }: RetentionPeriods, today: IsoDate): Month {
  return shiftMonth(monthOf(today), -callMonths);
}

/** A former subscriber is kept if they had any dealings on this day or later. */
export function oldestKeptDealing({ subscriberYears }: RetentionPeriods, today: IsoDate): IsoDate {
  return `${Number(today.slice(0, 4)) - subscriberYears}-01-01`;
}
