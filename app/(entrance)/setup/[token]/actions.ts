'use server';

import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { newPassword } from '@/app/_guard/new-password';
import { clientAddress, startSession } from '@/app/_guard/session';
import { completeSetup } from '@/lib/auth/complete-setup';
import { signIn } from '@/lib/auth/sign-in';
import { sellerSchema } from '@/lib/settings/seller';

/** Open to anyone; the one-time token is what allows it. */
export const setUp = guardedAction(
  'public',
  newPassword.safeExtend({
    token: input.text(),
    userName: input.anyText(),
    userEmail: input.anyText(),
    ...sellerSchema.shape,
  }),
  async (form, { db, clock }) => {
    await completeSetup(db, clock, { ...form, seller: sellerSchema.parse(form) });
    const credentials = { email: form.userEmail, password: form.password, address: await clientAddress() };
    await startSession(await signIn(db, clock, credentials));
  },
);
