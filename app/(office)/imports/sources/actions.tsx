'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { deleteSource } from '@/lib/call-imports/sources/delete-source';
import { previewSource } from '@/lib/call-imports/sources/preview-source';
import { loadSample, saveWithSample } from '@/lib/call-imports/sources/sample-file';
import { setFolder } from '@/lib/call-imports/watched/set-folder';
import { rereadFile } from '@/lib/call-imports/watched/watched-files';
import { storedFile } from '@/lib/files/stored-file';
import { FirstRows } from './first-rows';
import { sourceInput } from './source-input';

export const uploadSample = guardedAction(
  'calls.manage',
  z.object({ file: input.storedFileId, sourceId: input.optional(input.id) }),
  async ({ file, sourceId }, { db }) => {
    const { fileId } = await loadSample(db, file);
    redirect(`/imports/sources/${sourceId ?? 'new'}?sample=${fileId}`);
  },
);

export const preview = guardedAction(
  'calls.manage',
  sourceInput,
  async ({ source, sample }, { db }) => ({
    content: sample && <FirstRows preview={await previewSource(db, source, await storedFile(db, sample.fileId))} />,
  }),
  { revalidate: false },
);

export const save = guardedAction('calls.manage', sourceInput, async ({ source, sample }, { db, context }) => {
  const importId = await saveWithSample(db, context, source, sample);
  redirect(importId === null ? '/imports/sources' : `/imports/${importId}`);
});

export const remove = guardedAction('calls.manage', z.object({ id: input.id }), async ({ id }, { db, context }) => {
  await deleteSource(db, context, id);
  redirect('/imports/sources');
});

export const saveFolder = guardedAction(
  'settings.edit',
  z.object({ id: input.id, folder: input.optional(input.text()) }),
  (chosen, { db, context }) => setFolder(db, context, chosen),
);

export const reread = guardedAction(
  'calls.manage',
  z.object({
    sourceId: input.id,
    name: z
      .string()
      .min(1)
      .max(255)
      .regex(/^[^\0]*$/),
  }),
  (file, { db, context }) => rereadFile(db, context, file),
);
