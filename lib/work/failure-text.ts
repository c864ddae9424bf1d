import { toJson } from '@/lib/db/columns';
import { describeProblem, isRefusal } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';

/** What staff may read of an error. The details of a fault belong in the log. */
export function failureText(error: unknown): Text {
  if (isRefusal(error))
    return inBoth((locale) => error.problems.map((problem) => describeProblem(problem, locale)).join('\n'));
  return {
    en: 'An internal error stopped this; the log has the details.',
    pl: 'Przerwał to błąd wewnętrzny; szczegóły są w dzienniku.',
  };
}

/** The columns of a job's row that an error has stopped. */
export function failedWith(error: unknown) {
  return { status: 'failed', failure: toJson(failureText(error)) } as const;
}
