import { isDeepStrictEqual } from 'node:util';
import { formatDate } from '@/lib/calendar/dates';
import { present } from '@/lib/collections/present';
import { remember } from '@/lib/collections/remember';
import { BASIS_NAMES, formatMoney, money } from '@/lib/money/money';
import { type Paged, pageOf } from '@/lib/paging/paging';
import { describeMatch, matchOf, rateOfRow, rowsOf } from '@/lib/tariffs/deck-rows';
import type { Deck } from '@/lib/tariffs/schema/deck';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { inBoth, joined, type Text } from '@/lib/text/text';
import type { Item, ListedPrice } from './item';
import { priceListOf } from './price-list';
import { rateItem } from './rate-items';

export interface Change {
  kind: 'added' | 'removed' | 'changed';
  section: Text;
  name: Text;
  details: Text[];
}

const WORDS = {
  ...BASIS_NAMES,
  quoted: { pl: 'wycena indywidualna', en: 'priced individually' },
  added: { pl: 'Dochodzi', en: 'Added' },
  removed: { pl: 'Odpada', en: 'Removed' },
  name: { pl: 'Nazwa', en: 'Name' },
  list: { pl: 'Cennik', en: 'The price list' },
  decks: { pl: 'Tabele stawek', en: 'Rate decks' },
  unworded: {
    pl: 'Zmieniono pola, których cennik nie pokazuje, np. uwagi albo odsyłacze. Są w pliku cennika.',
    en: 'Fields that the price list does not show have changed, such as notes or references. The tariff file has them.',
  },
};

function amountText({ amounts, basis, per }: ListedPrice): Text {
  if (!amounts) return WORDS.quoted;
  return inBoth((locale) => `${formatMoney(amounts[basis], locale)} ${WORDS[basis][locale]} ${per[locale]}`);
}

const priceText = (price: ListedPrice) => joined([price.when, amountText(price)], ' – ');

function fromTo(what: Text, was: Text, is: Text): Text[] {
  const change = { pl: `było ${was.pl}, jest ${is.pl}`, en: `was ${was.en}, now ${is.en}` };
  return isDeepStrictEqual(was, is) ? [] : [joined([what, change], ' – ')];
}

function percentText(was: ListedPrice, is: ListedPrice): Text | null {
  if (!was.amounts || !is.amounts || was.basis !== is.basis || was.per.en !== is.per.en) return null;
  const [before, after] = [money(was.amounts[was.basis]), money(is.amounts[is.basis])];
  if (before.isZero()) return null;
  const percent = after.div(before).minus(1).times(100).toDecimalPlaces(1);
  const figure = `(${percent.gt(0) ? '+' : ''}${percent.toFixed()}%)`;
  return { pl: figure.replace('.', ','), en: figure };
}

function comeAndGone(before: Text[], after: Text[]): Text[] {
  const lacking = (all: Text[], others: Text[]) => all.filter((text) => !others.some(({ en }) => en === text.en));
  const named = (verb: Text, texts: Text[]) => texts.length > 0 && joined([verb, joined(texts, '; ')], ': ');
  return present([named(WORDS.removed, lacking(before, after)), named(WORDS.added, lacking(after, before))]);
}

function compareItems(was: Item, is: Item): Text[] {
  const twin = (price: ListedPrice, item: Item) => item.prices.find(({ when }) => when.en === price.when.en);
  const alone = (item: Item, other: Item) => item.prices.filter((price) => !twin(price, other)).map(priceText);
  return [
    ...fromTo(WORDS.name, was.name, is.name),
    ...is.prices.flatMap((price) => {
      const old = twin(price, was);
      if (!old) return [];
      const changed = fromTo(price.when, amountText(old), amountText(price));
      return changed.map((text) => joined([text, percentText(old, price)], ' '));
    }),
    ...comeAndGone([...was.facts, ...was.covers, ...alone(was, is)], [...is.facts, ...is.covers, ...alone(is, was)]),
  ];
}

function changeOf(section: Text, was: Item | undefined, is: Item | undefined, isEdited = false): Change[] {
  const item = is ?? was;
  if (!item) return [];
  if (!was || !is) {
    const details = present([
      ...item.facts,
      item.covers.length > 0 && joined(item.covers),
      ...item.prices.map(priceText),
    ]);
    return [{ kind: is ? 'added' : 'removed', section, name: item.name, details }];
  }
  const details = compareItems(was, is);
  if (details.length === 0 && isEdited) details.push(WORDS.unworded);
  return details.length > 0 ? [{ kind: 'changed', section, name: item.name, details }] : [];
}

/** The part of the file behind an item, so that no change passes unmentioned for want of words. */
function sourceOf(tariff: Tariff, key: string): string | undefined {
  const [section, id] = key.split('/');
  if (section === 'rules' && id === 'calls') return JSON.stringify(tariff.rules.calls);
  const entries: unknown = tariff[section as keyof Tariff];
  return Array.isArray(entries) ? JSON.stringify(entries.find((entry: { id?: string }) => entry.id === id)) : undefined;
}

function listChanges(before: Tariff, after: Tariff, vatPercent: number): Change[] {
  const index = (tariff: Tariff) =>
    new Map(
      priceListOf(tariff, vatPercent).flatMap(({ title, items }) =>
        items.map((item) => [item.key, { title, item }] as const),
      ),
    );
  const [was, is] = [index(before), index(after)];
  const date = ({ validFrom }: Tariff) => inBoth((locale) => formatDate(validFrom, locale));
  const details = [
    ...fromTo(WORDS.name, before.name, after.name),
    ...fromTo(
      { pl: 'Operator', en: 'Operator' },
      inBoth(() => before.operator),
      inBoth(() => after.operator),
    ),
    ...fromTo({ pl: 'Obowiązuje od', en: 'Valid from' }, date(before), date(after)),
  ];
  return [
    ...(details.length > 0 ? [{ kind: 'changed' as const, section: WORDS.list, name: after.name, details }] : []),
    ...[...new Map([...is, ...was])].flatMap(([key, { title }]) =>
      changeOf(title, was.get(key)?.item, is.get(key)?.item, sourceOf(before, key) !== sourceOf(after, key)),
    ),
  ];
}

function deckItem(deck: Deck): Item {
  const count = rowsOf(deck).length;
  const facts = [
    inBoth((locale) => `${locale === 'pl' ? 'liczba pozycji' : 'rows'}: ${count.toLocaleString(locale)}`),
    inBoth((locale) => `${deck.service === 'sms' ? 'SMS, ' : ''}${WORDS[deck.basis][locale]}, VAT ${deck.vatPercent}%`),
    deck.overrides
      ? { pl: 'ma pierwszeństwo przed stawkami cennika', en: "comes before the list's own rates" }
      : { pl: 'wycenia to, czego nie wycenia cennik', en: 'prices what the list does not' },
  ];
  return { key: deck.id, name: inBoth(() => deck.name), facts, covers: [], prices: [] };
}

/** Each is worded only when its page is shown. A deck that comes or goes is one change, not one for each row. */
function deckChanges(before: Tariff, after: Tariff, vatPercent: number): (() => Change[])[] {
  return [...new Set([...after.decks, ...before.decks].map(({ id }) => id))].flatMap((id) => {
    const [was, is] = [before, after].map(({ decks }) => decks.find((deck) => deck.id === id));
    const whole = changeOf(WORDS.decks, was && deckItem(was), is && deckItem(is)).map((change) => () => [change]);
    if (!was || !is || was.rows === is.rows) return whole;
    const byDestination = (deck: Deck) => new Map(rowsOf(deck).map((row) => [row.destination, row]));
    const [oldRows, newRows] = [byDestination(was), byDestination(is)];
    const rows = [...new Set([...newRows.keys(), ...oldRows.keys()])].flatMap((destination) => {
      const [old, row] = [oldRows.get(destination), newRows.get(destination)];
      const isSame = (['price', 'charging', 'setup', 'name'] as const).every((key) => old?.[key] === row?.[key]);
      if (isSame) return [];
      return () => {
        const section = joined([inBoth(() => is.name), describeMatch(matchOf(destination))], ': ');
        const oldItem = old && rateItem(before, vatPercent, rateOfRow(was, old));
        return changeOf(section, oldItem, row && rateItem(after, vatPercent, rateOfRow(is, row)), true);
      };
    });
    return [...whole, ...rows];
  });
}

const comparisonsOf = remember(
  (_before: Tariff) => new WeakMap<Tariff, { vatPercent: number; all: (() => Change[])[] }>(),
);

/** Kept, since its page is read again every second while a job runs. */
function allChanges(before: Tariff, after: Tariff, vatPercent: number): (() => Change[])[] {
  const known = comparisonsOf(before).get(after);
  if (known?.vatPercent === vatPercent) return known.all;
  const listed = listChanges(before, after, vatPercent).map((change) => () => [change]);
  const all = [...listed, ...deckChanges(before, after, vatPercent)];
  comparisonsOf(before).set(after, { vatPercent, all });
  return all;
}

/** One page of what differs between two versions, in plain words. */
export function compareTariffs(before: Tariff, after: Tariff, vatPercent: number, page = 1): Paged<Change> {
  const shown = pageOf(page, allChanges(before, after, vatPercent));
  return { ...shown, rows: shown.rows.flatMap((word) => word()) };
}
