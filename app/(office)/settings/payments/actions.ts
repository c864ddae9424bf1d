'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { setVirtualAccountPrefix } from '@/lib/settings/virtual-accounts';

export const savePrefix = guardedAction(
  'settings.edit',
  z.object({ prefix: input.optional(input.text()) }),
  ({ prefix }, { db, context }) => setVirtualAccountPrefix(db, context, prefix),
);
