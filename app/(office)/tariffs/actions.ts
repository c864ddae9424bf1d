'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { proposeRerating } from '@/lib/billing/rerating/propose-rerating';
import { deleteStoredFile, storedFile } from '@/lib/files/stored-file';
import { draftFromFile, draftShipped, draftTariff, draftVersion } from '@/lib/tariff-drafts/start-draft';

const newTariff = z.object({
  name: input.text(),
  operator: input.text(),
  validFrom: input.date,
  copyOf: input.optional(input.id),
});

export const startTariff = guardedAction('tariffs.edit', newTariff, async (values, { db, context }) =>
  redirect(`/tariffs/drafts/${await draftTariff(db, context, values)}`),
);

export const startVersion = guardedAction(
  'tariffs.edit',
  z.object({ versionId: input.id, validFrom: input.date.optional() }),
  async (values, { db, context }) => redirect(`/tariffs/drafts/${await draftVersion(db, context, values)}`),
);

export const startFromShipped = guardedAction(
  'tariffs.edit',
  z.object({ tariffId: input.text(), validFrom: input.date }),
  async (values, { db, context }) => redirect(`/tariffs/drafts/${await draftShipped(db, context, values)}`),
);

export const uploadTariff = guardedAction(
  'tariffs.edit',
  z.object({ file: input.storedFileId }),
  async ({ file }, { db, context }) => {
    const id = await draftFromFile(db, context, await storedFile(db, file)).finally(() => deleteStoredFile(db, file));
    redirect(`/tariffs/drafts/${id}`);
  },
);

export const moveContracts = guardedAction(
  'calls.manage',
  z.object({ moveToVersionId: input.id, since: input.month }),
  async (values, { db, context }) => redirect(`/rerating/${await proposeRerating(db, context, values)}`),
);
