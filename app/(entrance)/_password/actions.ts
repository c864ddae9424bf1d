'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { newPassword } from '@/app/_guard/new-password';
import { clientAddress, startSession } from '@/app/_guard/session';
import { setPassword } from '@/lib/auth/links/set-password';

/** Open to anyone; the one-time token is what allows it. */
export const choosePassword = guardedAction(
  'public',
  newPassword.safeExtend({ purpose: z.enum(['invitation', 'password_reset']), token: input.text() }),
  async ({ purpose, token, password }, { db, clock }) =>
    startSession(await setPassword(db, clock, { purpose, token, password, address: await clientAddress() })),
);
