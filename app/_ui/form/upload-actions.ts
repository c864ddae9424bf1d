'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { checkFileSize } from '@/lib/files/limits';
import { appendChunk, createStoredFile } from '@/lib/files/stored-file';

export const beginUpload = guardedAction(
  'files.upload',
  z.object({ name: input.text(255), size: z.number().default(0) }),
  ({ name, size }, { db }) => {
    checkFileSize(size);
    return createStoredFile(db, name);
  },
  { revalidate: false },
);

export const uploadChunk = guardedAction(
  'files.upload',
  z.object({ id: input.storedFileId, position: z.int32().min(0), chunk: z.instanceof(Blob) }),
  async ({ id, position, chunk }, { db }) => {
    await appendChunk(db, id, position, new Uint8Array(await chunk.arrayBuffer()));
  },
  { revalidate: false },
);
