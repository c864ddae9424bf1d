import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import { vatPercentOn } from '@/lib/money/vat';
import type { Finding } from '@/lib/tariffs/checks/finding';
import { findingsOf } from '@/lib/tariffs/schema-findings';
import { type Tariff, tariffSchema } from '@/lib/tariffs/schema/tariff';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import { type Problem, Refusal, refuse } from '@/lib/text/refusal';
import { freeSlug } from '@/lib/text/slug';
import { inBoth } from '@/lib/text/text';
import { changeDraft, contentOf, type Draft, readableTariff, refuseIfChanged } from '../draft';
import { dropLapsed, dropOrphans } from './drop-orphans';
import type { EntryAddress, Section } from './entry-form';
import type { Loose } from './field';
import { applyValues, type FormValues, rowsAt, sentRows, valueAt } from './form-values';
import { type OpenEntry, openEntry } from './open-entry';
import { settlePrice } from './settle-price';

export interface EntryChange extends EntryAddress {
  draftId: number;
  seen: string;
}

const REQUIRED = { pl: 'To pole jest wymagane.', en: 'This field is required.' };

function reopen(draft: Draft, change: EntryChange): OpenEntry {
  const text = { pl: 'Ktoś usunął tę pozycję z projektu.', en: 'Someone has removed this entry from the draft.' };
  const entry = openEntry(readableTariff(draft), change) ?? refuse('entry-unknown', text);
  if (entry.name) refuseIfChanged(draft, change.seen, entry.seen);
  return entry;
}

function typedEntry({ fields, shown, tidy }: OpenEntry, values: FormValues, vatPercent: number, row: string): Loose {
  const typed = applyValues(fields, shown, values);
  const name = typed.name as Loose;
  typed.name = { pl: name.pl, en: name.en ?? name.pl };
  const tidied = tidy?.(typed, {
    shown,
    vatPercent,
    row,
    prices: (path, rules, row) => {
      const positions = sentRows(values, path);
      return rowsAt(typed, path).map((price, index) => ({
        row,
        ...settlePrice(price, rowsAt(shown, path)[positions[index] ?? -1], { ...rules, vatPercent }),
      }));
    },
  });
  return tidied ?? typed;
}

/** At the control in which the value was typed. Rows may have been removed, so positions differ. */
function atControl({ path, code, text }: Finding, entry: Loose, values: FormValues): Problem {
  const [list = '', index, ...rest] = path;
  const position = typeof index === 'number' ? sentRows(values, String(list))[index] : undefined;
  const isInList = position === undefined && typeof path.at(-1) === 'number';
  const field = (position !== undefined ? [list, position, ...rest] : isInList ? path.slice(0, -1) : path).join('.');
  const value = isInList ? `${String(valueAt(entry, path.join('.')))}: ` : '';
  const sentence = inBoth(
    (locale) => `${(value + text[locale]).replace(/^\p{Ll}(?!\S*: )/u, (first) => first.toUpperCase())}.`,
  );
  return { code, field, text: code === 'field-missing' ? REQUIRED : sentence };
}

function idsBeside(tariff: Tariff, section: Exclude<Section, 'general'>): string[] {
  const entries =
    section === 'addons' || section === 'numberFees' ? [...tariff.addons, ...tariff.numberFees] : tariff[section];
  return entries.map(({ id }) => id);
}

/** The prices that were for one plan alone follow it to its new id. */
function withPlanRenamed(tariff: Tariff, from: string, to: string): Tariff {
  const renamed = (key: string, value: unknown) => {
    if (key === 'plan' && value === from) return to;
    return key === 'plans' && Array.isArray(value) ? value.map((id: unknown) => (id === from ? to : id)) : value;
  };
  return JSON.parse(JSON.stringify(tariff, renamed)) as Tariff;
}

/** Decks written in the text, not attached, would be lost with it. */
function rewritten(draft: Draft, tariff: Tariff) {
  const { decks } = readableTariff(draft);
  return { source: contentOf(dropLapsed(dropOrphans({ ...tariff, decks }))).source, decks };
}

/** Adds or changes one entry. An error of form is refused at its field; one of meaning is kept, and listed with the draft. */
export async function saveEntry(db: Db, context: Context, change: EntryChange, values: FormValues): Promise<void> {
  const { section, entryId } = change;
  const versions = await allTariffVersions(db);
  await changeDraft(db, context, change.draftId, (draft) => {
    const open = reopen(draft, change);
    const tariff = { ...readableTariff(draft), decks: [] };
    const entries: { id: string }[] = section === 'general' ? [] : tariff[section];
    const index = entryId === null ? entries.length : entries.findIndex(({ id }) => id === entryId);
    const entry = typedEntry(open, values, vatPercentOn(context.clock.today()), String(index + 1));
    const name = String(valueAt(entry, 'name.pl') ?? '');

    if (section !== 'general') {
      const elsewhere = versions.filter((version) => section === 'plans' && version.tariff.id !== tariff.id);
      const taken = [
        ...idsBeside(tariff, section).filter((id) => id !== entryId),
        ...elsewhere.flatMap((version) => idsBeside(version.tariff, 'plans')),
      ];
      entry.id ??= entryId ?? freeSlug(name, taken);
      if (entry.id !== entryId && taken.includes(String(entry.id))) {
        refuse(
          'id-taken',
          { pl: 'Ten identyfikator ma już inny plan.', en: 'Another plan has this identifier.' },
          'id',
        );
      }
    }
    const changed =
      section === 'general' ? entry : { ...tariff, [section]: entries.toSpliced(index, 1, entry as { id: string }) };
    const { data, error } = tariffSchema.safeParse(changed, { reportInput: true });
    if (!data) {
      const findings = error.issues.flatMap((issue) => findingsOf(issue));
      const inEntry = findings.map((each) => ({ ...each, path: each.path.slice(section === 'general' ? 0 : 2) }));
      throw new Refusal(
        inEntry.filter(({ path }) => path.join('.') !== 'name.en').map((each) => atControl(each, entry, values)),
      );
    }
    const saved = section === 'plans' && entryId !== null ? withPlanRenamed(data, entryId, String(entry.id)) : data;
    return {
      ...rewritten(draft, saved),
      what: { pl: `zapisano „${name}”`, en: `"${name}" was saved` },
      before: open.name ? open.defaults : undefined,
      after: openEntry(saved, { section, entryId: section === 'general' ? null : String(entry.id) })?.defaults,
    };
  });
}

export function removeEntry(
  db: Db,
  context: Context,
  change: EntryChange & { section: Exclude<Section, 'general'>; entryId: string },
): Promise<void> {
  return changeDraft(db, context, change.draftId, (draft) => {
    const { name, defaults } = reopen(draft, change);
    const tariff = readableTariff(draft);
    const kept = tariff[change.section].filter(({ id }) => id !== change.entryId);
    return {
      ...rewritten(draft, { ...tariff, [change.section]: kept }),
      what: { pl: `usunięto „${name?.pl}”`, en: `"${name?.en}" was removed` },
      before: defaults,
    };
  });
}
