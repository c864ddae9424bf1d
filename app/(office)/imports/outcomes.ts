import type { ImportReport } from '@/lib/call-imports/list-imports';

/** What can become of a row, and which count of the report holds it. Those that need a person come first. */
export const OUTCOME_COUNTS = {
  rejected: 'rejected',
  unrated: 'unrated',
  rated: 'rated',
  skipped: 'skipped',
  duplicate: 'duplicates',
} as const satisfies Record<string, keyof ImportReport>;

export type Outcome = keyof typeof OUTCOME_COUNTS;
export const OUTCOMES = Object.keys(OUTCOME_COUNTS) as Outcome[];
