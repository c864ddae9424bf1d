import type { Context } from '@/lib/audit/context';
import { remember } from '@/lib/collections/remember';
import type { Db } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import type { Basis } from '@/lib/money/money';
import { vatPercentOn } from '@/lib/money/vat';
import { type DeckFile, readDeckFile } from '@/lib/rate-decks/read-deck-file';
import type { BareDigits } from '@/lib/rate-decks/read-destination';
import { rulesFor } from '@/lib/tariffs/bands';
import { rowsOf, writeDeckRow } from '@/lib/tariffs/deck-rows';
import type { Deck } from '@/lib/tariffs/schema/deck';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { Refusal } from '@/lib/text/refusal';
import { requireText } from '@/lib/text/require-text';
import { freeSlug } from '@/lib/text/slug';
import { changeDraft, fingerprint, readableTariff, refuseIfChanged, requireDraft } from './draft';

export interface DeckReading {
  draftId: number;
  service: Service;
  basis: Basis | null;
  bareDigits: BareDigits | null;
}

export interface DeckChoice extends DeckReading {
  /** The file's, unless set. A deck of the same name is replaced. */
  name?: string | null;
  overrides: boolean;
  /** Attaches the sound rows even though others are rejected. */
  skipRejected?: boolean;
  /** `decksSeen` of the draft, as it was shown. */
  seen: string;
}

const MOST_PROBLEMS = 100;
const fingerprintOnce = remember((decks: Deck[]) => fingerprint(decks));

export function decksSeen({ decks }: { decks: Deck[] }): string {
  return fingerprintOnce(decks);
}

export async function readDeckFor(
  db: Db,
  reading: DeckReading,
  file: InputFile,
): Promise<DeckFile & { tariff: Tariff }> {
  const tariff = readableTariff(await requireDraft(db, reading.draftId));
  const preferredBasis = rulesFor(tariff, reading.service).basis;
  return { tariff, ...(await readDeckFile(file, { ...reading, preferredBasis, unit: tariff.rules.calls.unit })) };
}

/** The deck that the file would make, and the one that it would replace. Nothing is stored. */
export async function previewDeck(db: Db, { clock }: Context, choice: DeckChoice, file: InputFile) {
  const read = await readDeckFor(db, choice, file);
  const name = requireText(choice.name ?? file.name.replace(/(\.(csv|tsv|txt|xlsx|gz))+$/i, ''), 'name');
  const { decks } = read.tariff;
  const replaced = decks.find((each) => each.name === name);
  const deck: Deck = {
    id:
      replaced?.id ??
      freeSlug(
        name,
        decks.map(({ id }) => id),
      ),
    name,
    service: choice.service,
    basis: read.basis,
    vatPercent: vatPercentOn(clock.today()),
    overrides: choice.overrides,
    rows: read.rows.map(writeDeckRow).join('\n'),
  };
  const problems = read.rejected.slice(0, MOST_PROBLEMS).flatMap(({ causes }) => causes);
  const canAttach = read.rows.length > 0 && (problems.length === 0 || choice.skipRejected === true);
  return { ...read, deck, replaced, problems, canAttach };
}

const summaryOf = (deck: Deck | undefined) => deck && { ...deck, rows: rowsOf(deck).length };

export async function attachDeck(db: Db, context: Context, choice: DeckChoice, file: InputFile): Promise<void> {
  const { deck, replaced, problems, canAttach } = await previewDeck(db, context, choice, file);
  if (!canAttach) throw new Refusal(problems);
  await changeDraft(db, context, choice.draftId, (draft) => {
    refuseIfChanged(draft, choice.seen, decksSeen(draft));
    return {
      decks: draft.decks.some(({ id }) => id === deck.id)
        ? draft.decks.map((each) => (each.id === deck.id ? deck : each))
        : [...draft.decks, deck],
      what: { pl: `dołączono tabelę stawek „${deck.name}”`, en: `the rate deck "${deck.name}" was attached` },
      before: summaryOf(replaced),
      after: summaryOf(deck),
    };
  });
}

export function removeDeck(
  db: Db,
  context: Context,
  input: { draftId: number; deckId: string; seen: string },
): Promise<void> {
  return changeDraft(db, context, input.draftId, (draft) => {
    refuseIfChanged(draft, input.seen, decksSeen(draft));
    const removed = draft.decks.find(({ id }) => id === input.deckId);
    return {
      decks: draft.decks.filter((deck) => deck !== removed),
      what: { pl: `usunięto tabelę stawek „${removed?.name}”`, en: `the rate deck "${removed?.name}" was removed` },
      before: summaryOf(removed),
    };
  });
}
