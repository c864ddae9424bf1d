import { remember } from '@/lib/collections/remember';
import { locateAbroad } from '@/lib/numbering/abroad';
import { countryName } from '@/lib/numbering/country-name';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { PAGE_SIZE, type Paged } from '@/lib/paging/paging';
import { type DeckRow, describeMatch, matchOf, rateOfRow, rowsOf } from '@/lib/tariffs/deck-rows';
import type { Deck } from '@/lib/tariffs/schema/deck';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { fold } from '@/lib/text/fold';
import type { Item } from './item';
import { type ListSection, priceListOf } from './price-list';
import { rateItem } from './rate-items';

/** Up to this many rows of decks are shown, and so printed, all at once. */
const SHOWN_WHOLE = 600;

interface Search {
  words: string[];
  /** What was typed, if it is a number or the start of one. */
  digits: string | null;
  /** The folded name of the country that a whole number is in. */
  country: string | null;
}

function readSearch(typed: string): Search {
  const compact = typed.replace(/[\s()-]/g, '').replace(/^00/, '+');
  const number = normaliseNumber(typed);
  const country = number?.startsWith('+') ? locateAbroad(number)?.country : null;
  return {
    words: fold(typed).split(/\s+/).filter(Boolean),
    digits: /^\+?\d+$/.test(compact) ? (number ?? compact) : null,
    country: country ? fold(countryName(country).en) : null,
  };
}

/** `listed` is a number, pattern or prefix, however it is marked. Either may be the start of the other. */
function sharesDigits(listed: string, digits: string): boolean {
  const start = listed.replace(/[x…*]+$/, '');
  const isWhole = start === listed && !listed.startsWith('+');
  return start.startsWith(digits) || (!isWhole && digits.startsWith(start));
}

function isFound({ words, digits, country }: Search, text: string, listed: string[]): boolean {
  if (digits !== null && listed.some((each) => sharesDigits(each, digits))) return true;
  return (country !== null && text.includes(country)) || words.every((word) => text.includes(word));
}

function textOf({ name, facts, covers, prices }: Item): string {
  const texts = [name, ...facts, ...covers, ...prices.map(({ when }) => when)];
  return fold(texts.map(({ pl, en }) => `${pl} ${en}`).join(' '));
}

const searchTextsOf = remember((deck: Deck) =>
  rowsOf(deck).map(({ destination, name }) =>
    fold(/^[A-Z]/.test(destination) ? `${Object.values(describeMatch(matchOf(destination))).join(' ')} ${name}` : name),
  ),
);

function findRows(deck: Deck, search: Search): DeckRow[] {
  const rows = rowsOf(deck);
  if (search.words.length === 0) return rows;
  const texts = searchTextsOf(deck);
  return rows.filter(({ destination }, index) => isFound(search, texts[index] ?? '', [destination]));
}

export interface FoundPriceList {
  sections: ListSection[];
  deckRows: Paged<{ deck: Deck; item: Item }>;
}

/** The price list, narrowed to what names the words or the number, with one page of its decks' rows. */
export function searchPriceList(
  tariff: Tariff,
  vatPercent: number,
  { search: typed = '', page }: { search?: string; page: number },
): FoundPriceList {
  const search = readSearch(typed);
  const sections = priceListOf(tariff, vatPercent).flatMap(({ title, items }) => {
    const found = items.filter((item) =>
      isFound(
        search,
        textOf(item),
        item.covers.map(({ en }) => en),
      ),
    );
    return found.length > 0 ? { title, items: found } : [];
  });
  const found = tariff.decks.flatMap((deck) => findRows(deck, search).map((row) => ({ deck, row })));
  const total = found.length;
  const [shownPage, size] = total <= SHOWN_WHOLE ? [1, SHOWN_WHOLE] : [page, PAGE_SIZE];
  const rows = found
    .slice((shownPage - 1) * size, shownPage * size)
    .map(({ deck, row }) => ({ deck, item: rateItem(tariff, vatPercent, rateOfRow(deck, row)) }));
  return { sections, deckRows: { rows, page: shownPage, hasMore: total > shownPage * size, total } };
}
