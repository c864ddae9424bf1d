import type { Text } from '@/lib/text/text';

export interface Choice {
  value: string;
  label: Text;
}

interface Labelled {
  /** Within the entry, with dots; also the name of the control. */
  path: string;
  label: Text;
  help?: Text;
}

/** A `list` is typed with commas, and so are `countries`, by name or code. */
export type SimpleField = Labelled &
  (
    | { kind: 'text' | 'number' | 'amount' | 'date' | 'flag' | 'list' | 'countries' }
    | { kind: 'choice'; options: Choice[]; blank?: Text }
    | { kind: 'choices'; options: Choice[] }
  );

export type RowsField = Labelled & { kind: 'rows'; fields: SimpleField[] };
export type Field = SimpleField | RowsField;

export interface FieldGroup {
  title?: Text;
  fields: Field[];
}

/** A part of a tariff file that no schema has checked yet. */
export type Loose = Record<string, unknown>;

export const words = (pl: string, en: string): Text => ({ pl, en });

export function optionsOf(names: Record<string, Text>): Choice[] {
  return Object.entries(names).map(([value, label]) => ({ value, label }));
}

export function optionsAmong(entries: { id: string; name: Text }[]): Choice[] {
  return entries.map(({ id, name }) => ({ value: id, label: name }));
}

export const NAME_FIELDS: Field[] = [
  { kind: 'text', path: 'name.pl', label: words('Nazwa', 'Name in Polish') },
  {
    kind: 'text',
    path: 'name.en',
    label: words('Nazwa po angielsku', 'Name in English'),
    help: words('Puste: taka sama.', 'Empty: the same.'),
  },
];

export const amountFields = (prefix = ''): SimpleField[] => [
  { kind: 'amount', path: `${prefix}net`, label: words('Netto', 'Net') },
  { kind: 'amount', path: `${prefix}gross`, label: words('Brutto', 'Gross') },
];
