import { z } from 'zod';
import { addDays, type IsoDate } from '@/lib/calendar/dates';
import { workingDayOnOrAfter } from '@/lib/calendar/holidays';
import type { Step } from './steps';

/** The fewest days that each period may have. Those from `demandDays` to `terminationDays` are the law's. */
export const SHORTEST = {
  /** Days overdue on which the demand goes out. */
  overdueDays: 1,
  /** From issue until a letter counts as delivered. */
  postDays: 3,
  demandDays: 7,
  blockDays: 7,
  secondNoticeDays: 3,
  suspensionDays: 7,
  terminationDays: 7,
  collectionDays: 14,
} as const;
export type PeriodName = keyof typeof SHORTEST;
export const PERIOD_NAMES = Object.keys(SHORTEST) as PeriodName[];
export const LONGEST_PERIOD = 180;

/** The first step that waits for a person; every later one does too. */
export const APPROVAL_POINTS = ['termination_notice', 'block', 'demand'] as const satisfies Step[];

const days = (name: PeriodName, usual: number = SHORTEST[name]) =>
  z.number().int().min(SHORTEST[name]).max(LONGEST_PERIOD).default(usual);

export const rulesSchema = z.object({
  overdueDays: days('overdueDays'),
  postDays: days('postDays', 5),
  demandDays: days('demandDays'),
  blockDays: days('blockDays'),
  secondNoticeDays: days('secondNoticeDays'),
  suspensionDays: days('suspensionDays'),
  terminationDays: days('terminationDays'),
  collectionDays: days('collectionDays'),
  /** A smaller debt is not pursued. */
  minimum: z.string().default('5.00'),
  approvalFrom: z.enum(APPROVAL_POINTS).default('termination_notice'),
  /** A notice counts from when it leaves the outbox, and not from its issue. */
  waitsForSending: z.boolean().default(false),
});
export type Rules = z.output<typeof rulesSchema>;

/** The period that starts with each step. After a notice it is time to pay, and runs from delivery. */
export const PERIOD_AFTER = {
  demand: 'demandDays',
  block: 'blockDays',
  second_notice: 'secondNoticeDays',
  suspension: 'suspensionDays',
  termination_notice: 'terminationDays',
  termination: 'collectionDays',
} as const satisfies Partial<Record<Step, PeriodName>>;

/** The day of delivery is not counted, and time to pay never ends on a day of rest (Civil Code, art. 111 and 115). */
export function deadlineOf(sentOn: IsoDate, by: 'email' | 'post', daysToPay: number, rules: Rules): IsoDate {
  return workingDayOnOrAfter(addDays(sentOn, (by === 'post' ? rules.postDays : 0) + daysToPay));
}
