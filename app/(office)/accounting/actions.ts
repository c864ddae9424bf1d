'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { queueDownload } from '@/lib/downloads/queue-download';
import { REGISTER_FORMATS } from '@/lib/exports/export-register';
import { setTaxpayer } from '@/lib/exports/taxpayer';

const taxpayerSchema = z.object({
  taxOffice: input.optional(input.text()),
  firstName: input.optional(input.text(30)),
  lastName: input.optional(input.text(81)),
  bornOn: input.optional(input.date),
});

export const saveTaxpayer = guardedAction('books.export', taxpayerSchema, (taxpayer, { db, context }) =>
  setTaxpayer(db, context, taxpayer),
);

export const makeRegister = guardedAction(
  'books.export',
  z.object({ month: input.month, format: z.enum(REGISTER_FORMATS) }),
  async (chosen, { db, context }) => void (await queueDownload(db, context, { kind: 'register', ...chosen })),
);
