'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { planUndo } from '@/lib/call-imports/undo/plan-undo';
import { queueUndo } from '@/lib/call-imports/undo/queue-undo';
import { UndoPreview } from './undo-preview';

const chosen = z.object({ id: input.id });

export const previewUndo = guardedAction(
  'calls.manage',
  chosen,
  async ({ id }, { db }) => ({ content: <UndoPreview plan={await planUndo(db, id)} /> }),
  { revalidate: false },
);

export const undo = guardedAction('calls.manage', chosen, ({ id }, { db, context }) => queueUndo(db, context, id));
