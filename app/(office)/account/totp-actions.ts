'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { sessionToken } from '@/app/_guard/session';
import { beginTotp, confirmTotp } from '@/lib/auth/totp/enrol-totp';
import { turnOffOwnTotp } from '@/lib/auth/totp/remove-totp';
import { renewRecoveryCodes } from '@/lib/auth/totp/renew-recovery-codes';

const confirmed = z.object({ currentPassword: input.password });

export const begin = guardedAction(
  'account.totp',
  confirmed,
  (form, { db, user }) => beginTotp(db, { ...form, userId: user.id }),
  { revalidate: false },
);

export const confirm = guardedAction(
  'account.totp',
  z.object({ code: input.text() }),
  async ({ code }, { db, context, user }) =>
    confirmTotp(db, context, { userId: user.id, code, token: await sessionToken() }),
);

export const renewCodes = guardedAction('account.totp', confirmed, (form, { db, context, user }) =>
  renewRecoveryCodes(db, context, { ...form, userId: user.id }),
);

export const turnOff = guardedAction('account.totp', confirmed, (form, { db, context, user }) =>
  turnOffOwnTotp(db, context, { ...form, userId: user.id }),
);
