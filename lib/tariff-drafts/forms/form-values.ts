import { Flaw } from '@/lib/files/flaw';
import { readCountry } from '@/lib/rate-decks/read-destination';
import type { Field, Loose, SimpleField } from './field';

export type FormValues = Record<string, string | string[] | undefined>;

export function valueAt(entry: unknown, path: string): unknown {
  return path.split('.').reduce((part, key) => (part as Loose | undefined)?.[key], entry);
}

function setAt(entry: Loose, path: string, value: unknown): void {
  const [key = '', ...rest] = path.split('.');
  if (rest.length > 0) setAt((entry[key] ??= {}) as Loose, rest.join('.'), value);
  else entry[key] = value;
}

export function rowsAt(entry: unknown, path: string): Loose[] {
  const rows = valueAt(entry, path);
  return Array.isArray(rows) ? (rows as Loose[]) : [];
}

/** What each control holds at first, by its name. A row's controls are named `monthly.0.net`. */
export function defaultsOf(fields: Field[], entry: Loose, prefix = ''): Record<string, string> {
  const pairs = fields.flatMap((field): [string, string][] => {
    const name = prefix + field.path;
    if (field.kind !== 'rows') return [[name, [valueAt(entry, field.path) ?? []].flat().join(', ')]];
    return rowsAt(entry, field.path).flatMap((row, index) =>
      Object.entries(defaultsOf(field.fields, row, `${name}.${index}.`)),
    );
  });
  return Object.fromEntries(pairs);
}

/** A name that is not known stays as typed, for the schema to refuse. */
function countryCode(typed: string): string {
  const found = readCountry(typed, false);
  return found instanceof Flaw ? typed : (found[0] ?? typed);
}

function readValue({ kind }: SimpleField, sent: FormValues[string]): unknown {
  if (kind === 'choices')
    return [sent ?? []]
      .flat()
      .flatMap((each) => each.split(', '))
      .filter(Boolean);
  const text = String(sent ?? '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
  const parts = text.split(/[,;]/).flatMap((part) => part.trim() || []);
  if (kind === 'list') return parts.map((part) => part.replaceAll(' ', ''));
  if (kind === 'countries') return parts.map(countryCode);
  if (kind === 'flag') return text !== '' && text !== 'false';
  if (text === '') return undefined;
  return kind === 'amount' ? text.replace(/ |zł/gi, '').replace(',', '.') : text;
}

/** The positions in the form of the rows that were sent. Those past the entry's own rows are new. */
export function sentRows(values: FormValues, path: string): number[] {
  const positions = Object.keys(values).flatMap((name) =>
    name.startsWith(`${path}.`) ? (/^\d{1,4}(?=\.)/.exec(name.slice(path.length + 1)) ?? []) : [],
  );
  return [...new Set(positions.map(Number))].sort((a, b) => a - b);
}

/** The entry with what was typed. What the form does not show is kept. */
export function applyValues(fields: Field[], entry: Loose, values: FormValues, prefix = ''): Loose {
  const changed = structuredClone(entry);
  for (const field of fields) {
    const name = prefix + field.path;
    const value =
      field.kind === 'rows'
        ? sentRows(values, name).map((index) =>
            applyValues(field.fields, rowsAt(entry, field.path)[index] ?? {}, values, `${name}.${index}.`),
          )
        : readValue(field, values[name]);
    setAt(changed, field.path, value);
  }
  return changed;
}
