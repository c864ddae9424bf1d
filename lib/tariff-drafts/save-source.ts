import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import { changeDraft, fingerprint, refuseIfChanged } from './draft';
import { splitDecks } from './split-decks';

function linesOnlyIn(text: string, other: string): { lines: string[] } {
  const known = new Set(other.split('\n'));
  return { lines: text.split('\n').filter((line) => !known.has(line)) };
}

/** Replaces the draft's text. Decks written in it are attached, in place of any with the same id. */
export function saveSource(
  db: Db,
  context: Context,
  input: { draftId: number; seen: string; source: string },
): Promise<void> {
  const { source, decks } = splitDecks(`${input.source.replace(/\r\n?/g, '\n').trimEnd()}\n`);
  return changeDraft(db, context, input.draftId, (draft) => {
    refuseIfChanged(draft, input.seen, fingerprint(draft.source));
    return {
      source,
      decks: [...draft.decks.filter(({ id }) => !decks.some((deck) => deck.id === id)), ...decks],
      what: { pl: 'zmieniono tekst pliku', en: 'the text of the file was changed' },
      before: linesOnlyIn(draft.source, source),
      after: linesOnlyIn(source, draft.source),
    };
  });
}
