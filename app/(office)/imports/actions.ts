'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { dismissImport } from '@/lib/call-imports/import-concerns';
import { queueCallImport } from '@/lib/call-imports/queue-import';
import { CALL_FORMATS } from '@/lib/calls/formats/read-call-file';

export const uploadCalls = guardedAction(
  'calls.manage',
  z.object({
    file: input.storedFileIds,
    format: input.optional(z.enum(CALL_FORMATS)),
    timezone: input.text(),
    source: input.optional(input.id),
  }),
  async ({ file, format, timezone, source }, { db, context }) => {
    const options = {
      format: format ?? undefined,
      timezone: source && timezone === 'auto' ? undefined : timezone,
      sourceId: source ?? undefined,
    };
    const ids = [];
    for (const fileId of file) ids.push(await queueCallImport(db, context, { ...options, fileId }));
    if (ids.length === 1) redirect(`/imports/${ids[0]}`);
  },
);

export const dismiss = guardedAction('calls.manage', z.object({ id: input.id }), ({ id }, { db, context }) =>
  dismissImport(db, context, id),
);
