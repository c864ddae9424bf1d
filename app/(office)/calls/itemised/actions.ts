'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { chargeItemisedFee } from '@/lib/contracts/itemised-fee';

export const chargeFee = guardedAction(
  'subscribers.edit',
  z.object({ contractId: input.id, month: input.month }),
  (values, { db, context }) => chargeItemisedFee(db, context, values),
);
