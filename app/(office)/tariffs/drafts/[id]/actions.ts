'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { discardDraft } from '@/lib/tariff-drafts/discard-draft';
import { SECTIONS } from '@/lib/tariff-drafts/forms/entry-form';
import { removeEntry, saveEntry } from '@/lib/tariff-drafts/forms/save-entry';
import { queueImpact } from '@/lib/tariff-drafts/impact/run-impact';
import { publishDraft } from '@/lib/tariff-drafts/publish';
import { saveSource } from '@/lib/tariff-drafts/save-source';
import { MAX_SOURCE_LENGTH } from '@/lib/tariff-drafts/start-draft';

const asSeen = z.object({ draftId: input.id, seen: input.text() });
const section = z.enum(SECTIONS);
const typed = input.anyText(20_000);

export const discard = guardedAction('tariffs.edit', asSeen, async (values, { db, context }) => {
  await discardDraft(db, context, values);
  redirect('/tariffs');
});

export const save = guardedAction(
  'tariffs.edit',
  asSeen.extend({ section, entryId: input.optional(input.text()) }).catchall(z.union([typed, z.array(typed)])),
  async ({ draftId, seen, section, entryId, ...values }, { db, context }) => {
    await saveEntry(db, context, { draftId, seen, section, entryId }, values);
    redirect(`/tariffs/drafts/${draftId}`);
  },
);

export const remove = guardedAction(
  'tariffs.edit',
  asSeen.extend({ section: section.exclude(['general']), entryId: input.text() }),
  async (values, { db, context }) => {
    await removeEntry(db, context, values);
    redirect(`/tariffs/drafts/${values.draftId}`);
  },
);

export const saveText = guardedAction(
  'tariffs.edit',
  asSeen.extend({ source: input.text(MAX_SOURCE_LENGTH) }),
  (values, { db, context }) => saveSource(db, context, values),
);

export const workOutImpact = guardedAction('tariffs.edit', z.object({ draftId: input.id }), (values, { db, context }) =>
  queueImpact(db, context, values),
);

export const publish = guardedAction(
  'tariffs.edit',
  asSeen.extend({ previousId: input.optional(input.id) }),
  async (values, { db, context }) => redirect(`/tariffs/${await publishDraft(db, context, values)}/changes`),
);
