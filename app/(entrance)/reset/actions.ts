'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { clientAddress } from '@/app/_guard/session';
import { requestReset } from '@/lib/auth/links/request-reset';

export const askForLink = guardedAction(
  'public',
  z.object({ email: input.text() }),
  async ({ email }, { db }) => requestReset(db, { email, address: await clientAddress() }),
  { revalidate: false },
);
