import { getTranslations } from 'next-intl/server';
import { revalidatePath } from 'next/cache';
import { unstable_rethrow } from 'next/navigation';
import type { z } from 'zod';
import { impatiently } from '@/lib/db/locks';
import type { Action } from './action-result';
import { type Access, admit, type Visit } from './admit';
import { describeIssue } from './describe-issue';
import { toFormErrors } from './form-errors';

export interface ActionOptions {
  /** False for an action that changes nothing on any page, such as a preview. */
  revalidate?: boolean;
}

/** Checks the permission before it looks at the input. `run` may end with `redirect()`. */
export function guardedAction<Needs extends Access, Schema extends z.ZodType, Data>(
  access: Needs,
  schema: Schema,
  run: (input: z.output<Schema>, visit: Visit<Needs>) => Promise<Data>,
  { revalidate = true }: ActionOptions = {},
): Action<Data> {
  return async (input = {}) => {
    try {
      const visit = await admit(access);
      if (typeof visit === 'string') {
        return { ok: false, errors: [{ message: (await getTranslations('access'))(visit) }] };
      }
      const parsed = schema.safeParse(input, { reportInput: true });
      if (!parsed.success) {
        return { ok: false, errors: parsed.error.issues.map((issue) => describeIssue(issue, visit.t, visit.locale)) };
      }
      // Takes effect when the action ends; asked for first because a redirect leaves by throwing.
      if (revalidate) revalidatePath('/', 'layout');
      return { ok: true, data: await impatiently(() => run(parsed.data, visit)) };
    } catch (error) {
      unstable_rethrow(error);
      return { ok: false, errors: await toFormErrors(error) };
    }
  };
}
