'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { clientAddress, sessionToken, startSession } from '@/app/_guard/session';
import { signIn } from '@/lib/auth/sign-in';
import { signInWithCode } from '@/lib/auth/totp/sign-in-with-code';

const step = z.object({ next: z.string().optional() });
/** A step that succeeds sets a cookie, which refreshes the pages by itself. */
const QUIET = { revalidate: false };

export const enterPassword = guardedAction(
  'public',
  step.extend({ email: input.text(), password: input.password }),
  async ({ next, ...credentials }, { db, clock }) =>
    startSession(await signIn(db, clock, { ...credentials, address: await clientAddress() }), next),
  QUIET,
);

export const enterCode = guardedAction(
  'public',
  step.extend({ code: input.text() }),
  async ({ next, code }, { db, clock }) => {
    const entered = { code, token: await sessionToken(), address: await clientAddress() };
    return startSession(await signInWithCode(db, clock, entered), next);
  },
  QUIET,
);
