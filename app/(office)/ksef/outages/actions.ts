'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { OUTAGE_KINDS, recordAnnouncedOutage, removeAnnouncedOutage } from '@/lib/ksef/announced-outages';

const which = z.object({ kind: z.enum(OUTAGE_KINDS), from: input.date });

export const recordOutage = guardedAction(
  'documents.send',
  which.extend({ until: input.optional(input.date) }),
  (outage, { db, context }) => recordAnnouncedOutage(db, context, outage),
);

export const removeOutage = guardedAction('documents.send', which, (outage, { db, context }) =>
  removeAnnouncedOutage(db, context, outage),
);
