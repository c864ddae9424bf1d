import type { Context } from '@/lib/audit/context';
import type { IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import type { InputFile } from '@/lib/files/input-file';
import { MEGABYTE } from '@/lib/files/limits';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { decodeTariffFile } from '@/lib/tariffs/tariff-files';
import { allTariffVersions, type TariffVersion, versionsDatedAs } from '@/lib/tariffs/tariff-versions';
import { refuse } from '@/lib/text/refusal';
import { requireText } from '@/lib/text/require-text';
import { freeSlug } from '@/lib/text/slug';
import { inBoth, type Text } from '@/lib/text/text';
import { auditDraft, columnsOf, contentOf, type DraftContent } from './draft';
import { listPassedOver } from './passed-over';
import { splitDecks } from './split-decks';

const MAX_TARIFF_BYTES = 30 * MEGABYTE;
/** Without its decks. The text has to fit in one request of the form that edits it. */
export const MAX_SOURCE_LENGTH = 500_000;

function storeDraft(
  db: Db,
  context: Context,
  content: DraftContent,
  name: Text,
  baseId: number | null,
): Promise<number> {
  const columns = columnsOf(context, content, name);
  return inTransaction(db, async (tx) => {
    const data = { ...columns, decks: toJson(content.decks), baseId };
    const { id } = await tx.tariffDraft.create({ data, select: { id: true } });
    await auditDraft(tx, context, 'tariff.draft-started', columns.name, { what: { pl: 'założony', en: 'started' } });
    return id;
  });
}

function requireVersion(versions: TariffVersion[], versionId: number): Tariff {
  const text = { pl: 'Nie ma takiej wersji cennika.', en: 'There is no such version of a price list.' };
  return versions.find(({ id }) => id === versionId)?.tariff ?? refuse('version-unknown', text, 'copyOf');
}

/** A draft of another version of a list. With no date it keeps the version's own, and so mends it. */
export async function draftVersion(
  db: Db,
  context: Context,
  { versionId, validFrom }: { versionId: number; validFrom?: IsoDate },
): Promise<number> {
  const versions = await allTariffVersions(db);
  const base = requireVersion(versions, versionId);
  const tariff = { ...base, validFrom: validFrom ?? base.validFrom };
  if (validFrom && versionsDatedAs(versions, tariff).length > 0) {
    const text = {
      pl: 'Ten cennik ma już wersję z tą datą. Wybierz inną albo popraw tamtą wersję.',
      en: 'This list already has a version of that date. Choose another, or mend that version.',
    };
    refuse('date-taken', text, 'validFrom');
  }
  return storeDraft(db, context, contentOf(tariff), tariff.name, versionId);
}

/** A draft of a shipped file that was passed over, so that its differences can be reviewed and published. */
export async function draftShipped(
  db: Db,
  context: Context,
  { tariffId, validFrom }: { tariffId: string; validFrom: IsoDate },
): Promise<number> {
  const tariff =
    (await listPassedOver(db)).find((each) => each.id === tariffId && each.validFrom === validFrom) ??
    refuse('version-unknown', {
      pl: 'Ten plik nie czeka na przyjęcie.',
      en: 'That file is not waiting to be taken in.',
    });
  return storeDraft(db, context, contentOf(tariff), tariff.name, null);
}

/** Plan ids are unique across tariffs, so a copy's plans take new ones. */
function withOwnPlans(tariff: Tariff, taken: string[]): Tariff {
  const ids = new Map<string, string>();
  for (const { id } of tariff.plans) ids.set(id, freeSlug(`${tariff.id} ${ids.size + 1}`, [...taken, ...ids.values()]));
  const renamed = (id: string) => ids.get(id) ?? id;
  const inTable = <Row extends { plan: string }>(rows: Row[]) =>
    rows.map((row) => ({ ...row, plan: renamed(row.plan) }));
  const rule = tariff.rules.termination;
  const termination =
    rule.kind === 'per-month-left' ? { ...rule, amounts: inTable(rule.amounts), reliefs: inTable(rule.reliefs) } : rule;
  return {
    ...tariff,
    rules: { ...tariff.rules, termination },
    plans: tariff.plans.map((plan) => ({ ...plan, id: renamed(plan.id) })),
    rates: tariff.rates.map((rate) => ({
      ...rate,
      prices: rate.prices.map((price) => ({ ...price, plans: price.plans.map(renamed) })),
    })),
    settled: tariff.settled.map((each) => ({ ...each, at: each.at.split('/').map(renamed).join('/') })),
  };
}

/** No plan and no price, but for the numbers that are free by law. */
function blankSource(heading: Record<string, string>): string {
  const lines = Object.entries(heading).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `format: 1
${lines.join('\n')}
terms: [indefinite]

rules:
  calls: { basis: net, unit: 1, rounding: half-up, bundleUnit: 1 }
  fees: { lastMonth: prorated, firstInvoice: month-of-start }
  termination: { kind: none }

include: [free-numbers]
`;
}

export interface NewTariff {
  name: string;
  operator: string;
  validFrom: IsoDate;
  /** The id of a version to start from. */
  copyOf?: number | null;
}

export async function draftTariff(db: Db, context: Context, input: NewTariff): Promise<number> {
  const versions = await allTariffVersions(db);
  const [title, operator] = [requireText(input.name, 'name'), requireText(input.operator, 'operator')];
  const id = freeSlug(
    title,
    versions.map(({ tariff }) => tariff.id),
  );
  const [name, validFrom] = [inBoth(() => title), input.validFrom];
  if (!input.copyOf) {
    return storeDraft(
      db,
      context,
      { source: blankSource({ id, name: title, operator, validFrom }), decks: [] },
      name,
      null,
    );
  }
  const copy = { ...requireVersion(versions, input.copyOf), id, name, operator, validFrom, reissue: undefined };
  const taken = versions.flatMap(({ tariff }) => tariff.plans.map((plan) => plan.id));
  return storeDraft(db, context, contentOf(withOwnPlans(copy, taken)), name, null);
}

function refuseLarge(): never {
  refuse('file-too-large', {
    pl: `Plik cennika może mieć ${MAX_TARIFF_BYTES / MEGABYTE} MB, a bez tabel stawek ${MAX_SOURCE_LENGTH} znaków.`,
    en: `A tariff file can have ${MAX_TARIFF_BYTES / MEGABYTE} MB, and ${MAX_SOURCE_LENGTH} characters without its decks.`,
  });
}

/** The file becomes a draft whatever errors it has, so that they can be mended on the page. */
export async function draftFromFile(db: Db, context: Context, file: InputFile): Promise<number> {
  if (file.size > MAX_TARIFF_BYTES) refuseLarge();
  const chunks: Uint8Array[] = [];
  for await (const chunk of file.open()) chunks.push(chunk);
  const { text } = decodeTariffFile(file.name, Buffer.concat(chunks));
  // Parsing is slow, so what can only be refused is not parsed.
  if ((/^decks:/m.exec(text)?.index ?? text.length) > MAX_SOURCE_LENGTH) refuseLarge();
  const content = splitDecks(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
  if (content.source.length > MAX_SOURCE_LENGTH) refuseLarge();
  return storeDraft(
    db,
    context,
    content,
    inBoth(() => file.name),
    null,
  );
}
