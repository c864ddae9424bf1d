import type { Text } from '@/lib/text/text';

/** What a column may hold, in the order in which a form asks. */
export const MAPPED_FIELDS = [
  'start',
  'time',
  'from',
  'to',
  'seconds',
  'end',
  'id',
  'status',
  'direction',
  'account',
  'network',
  'clir',
  'type',
  'sender',
  'parts',
  'text',
] as const;
export type MappedField = (typeof MAPPED_FIELDS)[number];

export interface Mapping {
  /** The header's titles, by which columns are found in any order; null for a table with no header. */
  titles: string[] | null;
  width: number;
  /** From 0. */
  columns: Partial<Record<MappedField, number>>;
  /** `2:05` is minutes and seconds, which a table cannot show by itself. */
  hasMinutes: boolean;
}

const NEEDED: [field: MappedField, others: MappedField[], text: Text][] = [
  ['start', [], { pl: 'Wskaż kolumnę z datą.', en: 'Choose the column with the date.' }],
  [
    'from',
    ['sender', 'account'],
    { pl: 'Wskaż kolumnę z numerem dzwoniącego.', en: "Choose the column with the caller's number." },
  ],
  ['to', [], { pl: 'Wskaż kolumnę z numerem wybranym.', en: 'Choose the column with the number called.' }],
  [
    'seconds',
    ['end', 'parts', 'text'],
    {
      pl: 'Wskaż kolumnę z czasem rozmowy albo jej końcem, a dla SMS-ów z liczbą części albo treścią.',
      en: 'Choose the column with the talk time or the end; for messages, the one with the parts or the text.',
    },
  ],
];

/** What the mapping lacks before any row can be read. */
export function gapsIn({ columns }: Mapping): { field: MappedField; text: Text }[] {
  return NEEDED.flatMap(([field, others, text]) =>
    [field, ...others].some((each) => columns[each] !== undefined) ? [] : { field, text },
  );
}
