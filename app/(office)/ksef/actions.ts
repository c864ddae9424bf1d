'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { queueDownload } from '@/lib/downloads/queue-download';
import { leaveOutsideKsef } from '@/lib/ksef/leave-outside-ksef';
import { KSEF_VIEWS } from '@/lib/ksef/overview';
import { queueForKsef, repairAndSend, sendOneToKsef } from '@/lib/ksef/queue-for-ksef';
import { recordKsefNumber } from '@/lib/ksef/record-ksef-number';
import { tryAgainNow } from '@/lib/ksef/sender/outage';

const one = z.object({ documentId: input.id });
const reason = input.text(500);

export const sendMonth = guardedAction('documents.send', z.object({ month: input.month }), (month, { db, context }) =>
  queueForKsef(db, context, month),
);

export const sendOne = guardedAction('documents.send', one, ({ documentId }, { db, context }) =>
  sendOneToKsef(db, context, documentId),
);

export const repair = guardedAction('documents.send', one.extend({ isLean: input.checkbox }), (how, { db, context }) =>
  repairAndSend(db, context, how),
);

export const recordNumber = guardedAction(
  'documents.send',
  one.extend({ ksefNumber: input.text(), isOurFile: input.checkbox }),
  (recorded, { db, context }) => recordKsefNumber(db, context, recorded),
);

export const leaveOutside = guardedAction(
  'documents.send',
  z.object({ documentId: input.id, reason }),
  (which, { db, context }) => leaveOutsideKsef(db, context, which),
);

export const leaveMonthOutside = guardedAction(
  'documents.send',
  z.object({ month: input.month, reason }),
  (which, { db, context }) => leaveOutsideKsef(db, context, which),
);

export const tryNow = guardedAction('documents.send', z.object({}), (_, { db, clock }) => tryAgainNow(db, clock));

export const makeArchive = guardedAction(
  'documents.send',
  z.object({ month: input.month, view: z.enum(KSEF_VIEWS).optional() }),
  async (chosen, { db, context }) => void (await queueDownload(db, context, { kind: 'fa3-archive', ...chosen })),
);
