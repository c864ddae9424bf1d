'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { carryOutRequest, declineRequest } from '@/lib/requests/close-request';
import { previewRequest } from '@/lib/requests/preview-request';
import { ChangePreview } from '../contracts/change-preview';

const decision = z.object({ id: input.id, answer: input.optional(input.text(2000)) });

export const previewCarryingOut = guardedAction(
  'complaints.handle',
  decision,
  async (form, { db, context, user }) => ({
    content: <ChangePreview preview={await previewRequest(db, context, { ...form, by: user })} />,
  }),
  { revalidate: false },
);

export const carryOut = guardedAction('complaints.handle', decision, async (form, { db, context, user }) => {
  await carryOutRequest(db, context, { ...form, by: user });
});

export const decline = guardedAction(
  'complaints.handle',
  decision.extend({ answer: input.text(2000) }),
  (form, { db, context }) => declineRequest(db, context, form),
);
