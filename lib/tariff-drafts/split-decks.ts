import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import { deck } from '@/lib/tariffs/schema/deck';
import type { DraftContent } from './draft';

/** Takes the decks out of a tariff file, to keep the rest short enough to edit. Faulty ones stay, to be reported. */
export function splitDecks(text: string): DraftContent {
  const whole = { source: text, decks: [] };
  if (!/^decks:/m.test(text)) return whole;
  const document = parseDocument(text, { schema: 'failsafe' });
  const pairs = document.errors.length === 0 && isMap(document.contents) ? document.contents.items : [];
  const { key, value } = pairs.find(({ key }) => isScalar(key) && key.value === 'decks') ?? {};
  const decks = isNode(value) ? deck.array().safeParse(value.toJSON()).data : undefined;
  if (!decks || !key || !value) return whole;
  return { source: `${text.slice(0, key.range[0]).trimEnd()}\n${text.slice(value.range[2])}`, decks };
}
