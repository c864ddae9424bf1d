'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { OTHERS_NETWORKS } from '@/lib/networks/operator-names';
import { setOperatorNetwork } from '@/lib/networks/operators';
import { queueNetworkImport } from '@/lib/networks/queue-network-import';

export const uploadNetworks = guardedAction(
  'calls.manage',
  z.object({ file: input.storedFileId, kind: z.enum(['ranges', 'ported']), replaces: input.checkbox }),
  async ({ file, ...options }, { db, context }) =>
    redirect(`/networks/imports/${await queueNetworkImport(db, context, { fileId: file, ...options })}`),
);

export const saveOperatorNetwork = guardedAction(
  'calls.manage',
  z.object({ id: input.id, network: z.enum(OTHERS_NETWORKS) }),
  (choice, { db, context }) => setOperatorNetwork(db, context, choice),
);
