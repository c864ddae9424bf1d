import { createHash } from 'node:crypto';
import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { examineTariff } from '@/lib/tariffs/parse-tariff';
import { type Deck, deck } from '@/lib/tariffs/schema/deck';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { sharedTablesIn } from '@/lib/tariffs/tariff-files';
import { writeTariff } from '@/lib/tariffs/write-tariff';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';

export interface DraftContent {
  source: string;
  decks: Deck[];
}

/** `tariff` is null while the source has errors of form. */
type Examined = DraftContent & ReturnType<typeof examineTariff>;

export interface DraftRow {
  id: number;
  name: Text;
  checksum: string;
  baseId: number | null;
  updatedBy: string;
  updatedAt: Date;
}

export type Draft = DraftRow & Examined;

const FILE_NAME = 'tariff.yaml';
const REMEMBERED = 8;
const byChecksum = new Map<string, Examined>();

export function fingerprint(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

/** By content, so it holds whichever process changed the draft. */
function examine(checksum: string, { source, decks }: DraftContent): Examined {
  const examined = { source, decks, ...examineTariff({ name: FILE_NAME, text: source }, sharedTablesIn(), decks) };
  byChecksum.set(checksum, examined);
  for (const old of [...byChecksum.keys()].slice(0, -REMEMBERED)) byChecksum.delete(old);
  return examined;
}

export function contentOf(tariff: Tariff): DraftContent {
  return { source: writeTariff({ ...tariff, decks: [] }), decks: tariff.decks };
}

const omit = { source: true, decks: true } as const;

/** Last changed first. */
export async function listDrafts(db: Db): Promise<DraftRow[]> {
  const rows = await db.tariffDraft.findMany({ omit, orderBy: [{ updatedAt: 'desc' }, { id: 'desc' }] });
  return rows.map((row) => ({ ...row, name: row.name as Text }));
}

export async function findDraft(db: Db, id: number): Promise<Draft | null> {
  const row = await db.tariffDraft.findUnique({ where: { id }, omit });
  const known = row && byChecksum.get(row.checksum);
  if (known) return { ...row, name: row.name as Text, ...known };
  const whole = row && (await db.tariffDraft.findUnique({ where: { id } }));
  if (!whole) return null;
  const content = { source: whole.source, decks: deck.array().parse(whole.decks) };
  return { ...whole, name: whole.name as Text, ...examine(whole.checksum, content) };
}

export async function requireDraft(db: Db, id: number): Promise<Draft> {
  const text = {
    pl: 'Tego projektu już nie ma: ktoś go opublikował albo usunął.',
    en: 'This draft is gone: someone has published or discarded it.',
  };
  return (await findDraft(db, id)) ?? refuse('draft-unknown', text);
}

/** Others wait until the transaction ends. */
export async function lockDraft(tx: Transaction, id: number): Promise<Draft> {
  await tx.$executeRaw`SELECT FROM "TariffDraft" WHERE id = ${id} FOR UPDATE`;
  return requireDraft(tx, id);
}

export function readableTariff({ tariff }: Draft): Tariff {
  const text = {
    pl: 'Tekstu projektu nie da się odczytać jako cennika. Najpierw popraw błędy w pliku.',
    en: "The draft's text cannot be read as a tariff. Mend the errors in the file first.",
  };
  return tariff ?? refuse('draft-unreadable', text);
}

/** `seen` is the fingerprint of what the person had before them; `now`, of the same part as it stands. */
export function refuseIfChanged({ updatedBy }: Draft, seen: string, now: string): void {
  if (seen === now) return;
  refuse('draft-changed', {
    pl: `Ktoś zmienił w międzyczasie tę część projektu (ostatnio: ${updatedBy}), więc niczego nie zapisano. Sprawdź ją w nowej karcie; ponowne zatwierdzenie zastąpi tamtą zmianę.`,
    en: `Someone has changed this part of the draft meanwhile (last: ${updatedBy}), so nothing was saved. Look at it in a new tab; confirming again replaces their change.`,
  });
}

export function columnsOf({ actor, clock }: Context, content: DraftContent, formerName: Text) {
  const checksum = fingerprint([content.source, content.decks]);
  const name = examine(checksum, content).tariff?.name ?? formerName;
  return { name, checksum, source: content.source, updatedBy: actor.name, updatedAt: clock.now() };
}

export function auditDraft(
  tx: Transaction,
  context: Context,
  action: string,
  name: Text,
  { what, ...values }: DraftEvent,
) {
  const noun = { pl: 'Projekt cennika', en: 'Draft price list' };
  const summary = inBoth((locale) => `${noun[locale]} ${name[locale]}: ${what[locale]}`);
  return recordAudit(tx, context, { action, summary, ...values });
}

export interface DraftEvent {
  what: Text;
  before?: object;
  after?: object;
}

/** Every change to a draft goes through here, one at a time. A draft is kept whatever errors it has. */
export function changeDraft(
  db: Db,
  context: Context,
  id: number,
  change: (draft: Draft) => Partial<DraftContent> & DraftEvent,
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const draft = await lockDraft(tx, id);
    const { source = draft.source, decks = draft.decks, ...event } = change(draft);
    const columns = columnsOf(context, { source, decks }, draft.name);
    if (columns.checksum === draft.checksum) return;
    const isSameDecks =
      decks.length === draft.decks.length && decks.every((each, index) => each === draft.decks[index]);
    const data = { ...columns, decks: isSameDecks ? undefined : toJson(decks) };
    await tx.tariffDraft.update({ where: { id }, data, select: { id: true } });
    await auditDraft(tx, context, 'tariff.draft-changed', columns.name, event);
  });
}
