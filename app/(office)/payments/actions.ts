'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { allocateCredit, enterPayment, matchPayment, undoPosting, writeOff } from '@/lib/cashier/receive-money';
import { clearOverpayment } from '@/lib/payments/clear-overpayment';
import { HAND_METHODS } from '@/lib/payments/payment';
import { cancelPayment, pairReversal } from '@/lib/payments/reverse-payment';
import { setPaymentAside } from '@/lib/payments/set-payment-aside';
import { ENCODINGS } from '@/lib/payments/statements/encodings';
import { undoAllocation } from '@/lib/payments/undo-allocation';
import { queueUpload } from '@/lib/uploads/queue-upload';

const { id, amount, date, optional } = input;
const reason = input.text();

export const importStatements = guardedAction(
  'payments.manage',
  z.object({
    file: input.storedFileIds,
    encoding: optional(z.enum(ENCODINGS)),
  }),
  async ({ file, encoding }, { db, context }) => {
    const uploadId = await queueUpload(db, context, { kind: 'statements', fileIds: file, encoding });
    redirect(`/payments/statements?upload=${uploadId}`);
  },
);

export const enterByHand = guardedAction(
  'payments.manage',
  z.object({
    subscriberId: id,
    amount,
    paidOn: date,
    method: z.enum(HAND_METHODS),
    title: input.anyText(),
    documentId: optional(id),
  }),
  async (payment, { db, context }) => void (await enterPayment(db, context, payment)),
);

export const match = guardedAction(
  'payments.manage',
  z.object({ paymentId: id, subscriberId: id, amount, documentId: optional(id) }),
  async (chosen, { db, context }) => void (await matchPayment(db, context, chosen)),
);

export const setAside = guardedAction(
  'payments.manage',
  z.object({ paymentId: id, reason }),
  (chosen, { db, context }) => setPaymentAside(db, context, chosen),
);

export const cancel = guardedAction('payments.manage', z.object({ paymentId: id, reason }), (chosen, { db, context }) =>
  cancelPayment(db, context, chosen),
);

export const pair = guardedAction(
  'payments.manage',
  z.object({ bankEntryId: id, paymentId: id }),
  (chosen, { db, context }) => pairReversal(db, context, chosen),
);

export const undo = guardedAction(
  'payments.manage',
  z.object({ postingId: id, reason }),
  async (chosen, { db, context }) => void (await undoPosting(db, context, chosen)),
);

export const unallocate = guardedAction('payments.manage', z.object({ allocationId: id }), (chosen, { db, context }) =>
  undoAllocation(db, context, chosen),
);

export const allocate = guardedAction(
  'payments.manage',
  z.object({ documentId: id, amount }),
  async (chosen, { db, context }) => void (await allocateCredit(db, context, chosen)),
);

export const writeDebtOff = guardedAction(
  'payments.manage',
  z.object({ documentId: id, amount, reason }),
  async (chosen, { db, context }) => void (await writeOff(db, context, chosen)),
);

export const clear = guardedAction(
  'payments.manage',
  z.object({ subscriberId: id, kind: z.enum(['refund', 'write_off']), amount, on: date, note: input.anyText() }),
  (clearing, { db, context }) => clearOverpayment(db, context, clearing),
);
