'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { APPROVAL_POINTS, PERIOD_NAMES, type PeriodName } from '@/lib/dunning/rules';
import { setRules } from '@/lib/dunning/settings';

const periods = Object.fromEntries(PERIOD_NAMES.map((name) => [name, input.wholeNumber])) as Record<
  PeriodName,
  typeof input.wholeNumber
>;

export const saveRules = guardedAction(
  'settings.edit',
  z.object({
    ...periods,
    minimum: input.amount,
    approvalFrom: z.enum(APPROVAL_POINTS),
    waitsForSending: input.checkbox,
  }),
  (rules, { db, context }) => setRules(db, context, rules),
);
