'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { portalAction } from '@/app/_guard/portal';
import { fileComplaint } from '@/lib/portal/complaints';
import { MESSAGE_TOPICS, sendMessage, withdrawOwnRequest } from '@/lib/portal/requests';

export const write = portalAction(
  z.object({ topic: z.enum(MESSAGE_TOPICS), contractId: input.optional(input.id), message: input.text(2000) }),
  (form, { db, context, subscriberId }) => sendMessage(db, context, subscriberId, form),
);

export const withdraw = portalAction(z.object({ id: input.id }), ({ id }, { db, context, subscriberId }) =>
  withdrawOwnRequest(db, context, subscriberId, id),
);

export const complain = portalAction(
  z.object({
    description: input.text(5000),
    documentId: input.optional(input.id),
    disputed: input.optional(input.amount),
  }),
  async (form, { db, context, subscriberId }) =>
    redirect(`/portal/help/complaints/${await fileComplaint(db, context, subscriberId, form)}`),
);
