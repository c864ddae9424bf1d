'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { deleteStoredFile, storedFile } from '@/lib/files/stored-file';
import { attachDeck, previewDeck, removeDeck } from '@/lib/tariff-drafts/attach-deck';
import { DeckPreview } from './deck-preview';
import { deckReading } from './deck-reading';

const choice = deckReading.extend({
  name: input.optional(input.text(80)),
  overrides: input.checkbox,
  skipRejected: input.checkbox,
  seen: input.text(),
});

export const check = guardedAction(
  'tariffs.edit',
  choice,
  async (values, { db, context }) => {
    const preview = await previewDeck(db, context, values, await storedFile(db, values.file));
    const { draftId, file, service, basis, bareDigits } = values;
    const reading = new URLSearchParams({ file, service, basis: basis ?? '', bareDigits: bareDigits ?? '' });
    const rejectedHref = `/tariffs/drafts/${draftId}/decks/rejected?${reading.toString()}`;
    return { content: <DeckPreview preview={preview} rejectedHref={rejectedHref} />, confirmable: preview.canAttach };
  },
  { revalidate: false },
);

export const attach = guardedAction('tariffs.edit', choice, async (values, { db, context }) => {
  await attachDeck(db, context, values, await storedFile(db, values.file));
  await deleteStoredFile(db, values.file);
});

export const detach = guardedAction(
  'tariffs.edit',
  z.object({ draftId: input.id, deckId: input.text(), seen: input.text() }),
  (values, { db, context }) => removeDeck(db, context, values),
);
