'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { confirmUpload, queueUpload } from '@/lib/uploads/queue-upload';

export const checkContractsFile = guardedAction(
  'contracts.import',
  z.object({ file: input.storedFileId }),
  async ({ file }, { db, context }) => {
    redirect(`/subscribers/import?upload=${await queueUpload(db, context, { kind: 'contracts', fileIds: [file] })}`);
  },
);

export const importContractsFile = guardedAction(
  'contracts.import',
  z.object({ uploadId: input.id }),
  async ({ uploadId }, { db, context }) => {
    await confirmUpload(db, context, { uploadId });
    redirect(`/subscribers/import?upload=${uploadId}`);
  },
);
