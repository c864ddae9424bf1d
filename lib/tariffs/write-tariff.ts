import { Document, isScalar, visit } from 'yaml';
import type { Tariff } from './schema/tariff';

const LINE_WIDTH = 120;

/** Without empty lists and tables, which a file need not state. */
function pruned(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(pruned);
  if (typeof value !== 'object' || value === null) return String(value);
  if ('pl' in value && 'en' in value && value.pl === value.en) return value.pl;
  const fields = Object.entries(value).filter(
    ([, field]) => field !== undefined && (typeof field !== 'object' || Object.keys(field as object).length > 0),
  );
  return Object.fromEntries(fields.map(([key, field]) => [key, pruned(field)]));
}

/** A tariff file that stands alone, and reads back as the same tariff. */
export function writeTariff(tariff: Tariff): string {
  const document = new Document(pruned(tariff), { schema: 'failsafe', aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
    Map(_, table) {
      const isPlain = table.items.every(({ value }) => isScalar(value) && String(value.value).length < 40);
      table.flow = isPlain && !table.has('rows');
    },
    Pair(_, { key, value }, path) {
      if (isScalar(key) && key.value === 'rows' && isScalar(value)) value.type = 'BLOCK_LITERAL';
      if (isScalar(key) && path.length === 2 && !isScalar(value) && key.value !== 'name') key.spaceBefore = true;
    },
  });
  return document.toString({ lineWidth: LINE_WIDTH });
}
