import { EMPTY, Flaw, flawIn } from '@/lib/files/flaw';
import { choiceOf } from '@/lib/files/values/keyword';
import { settle } from '@/lib/files/values/settle';
import { optional, parseText } from '@/lib/files/values/text';
import { money } from '@/lib/money/money';
import type { DeckRow } from '@/lib/tariffs/deck-rows';
import type { Problem } from '@/lib/text/refusal';
import type { AmountKind, DeckColumn } from './columns';
import { type BareDigits, readCountry, readPrefixes } from './read-destination';

export interface RowRules {
  bareDigits: BareDigits | null;
  /** Seconds in a unit, for a row that names none. */
  unit: number;
}

/** A row's cells. Each kind of amount is that of the deck's basis. */
export type Cells = (column: Exclude<DeckColumn, `${AmountKind}-${string}`>) => string;

const readLine = choiceOf({
  fixed: ['landline', 'stacjonarne', 'stacjonarny', 'stacjonarna', 'stac'],
  mobile: ['cellular', 'komórkowe', 'komórkowy', 'komórkowa', 'kom'],
});
const readPer = choiceOf({
  minute: ['min', 'per minute', 'minuta', 'minutę', 'za minutę', 'minutowe'],
  call: ['per call', 'połączenie', 'za połączenie', 'jednorazowo'],
});
const readCurrency = choiceOf({ PLN: ['zł', 'złoty'] });

/** No rate is in the thousands, so one comma or point is the decimal mark. An exponent may have lost digits. */
function readRate(text: string): string | Flaw {
  const clean = parseText(text);
  if (clean instanceof Flaw) return clean;
  const figure = clean
    .replace(/^="(.*)"$|^'(.*)$/, '$1$2')
    .replace(/^pln ?| ?(z[łl]\.?|pln)$/i, '')
    .replace(',', '.');
  const amount = /^(\d{1,4}(\.\d{1,20})?|\.\d{1,20})$/.test(figure) ? money(figure) : null;
  if (amount && amount.decimalPlaces() <= 6) return amount.toFixed(Math.max(2, amount.decimalPlaces()));
  return flawIn(text, 'not-a-rate', {
    pl: 'nie jest stawką w złotych od 0 do 9999, zapisaną bez wykładnika, z najwyżej 6 miejscami po przecinku.',
    en: 'is not a rate in złoty from 0 to 9999, with no exponent and at most 6 decimals.',
  });
}

/** `60`, `30 s`, `1 min`; or the first unit and the others, as `60/1` or `30+6`. */
function readUnits(text: string): number[] | Flaw {
  const units = text.split(/[/+]/).map((part) => {
    const [, count, word] = /^([1-9]\d{0,3})(?:[.,]0+)? ?(s|sek|sec|min)?\.?$/i.exec(part.trim()) ?? [];
    return Number(count) * (word?.toLowerCase() === 'min' ? 60 : 1);
  });
  if (units.length <= 2 && units.every((seconds) => seconds <= 3600)) return units;
  return flawIn(text, 'not-a-unit', {
    pl: 'nie jest taktowaniem. Podaj sekundy, np. 1, 60 albo 60/1; arkusz mógł zamienić 30/1 na datę.',
    en: 'is not a charging unit. Give seconds, such as 1, 60 or 60/1; a spreadsheet may have turned 30/1 into a date.',
  });
}

function readDestinations(cell: Cells, bareDigits: BareDigits | null): [field: string, string[] | Flaw] {
  if (cell('prefix') !== '') return ['prefix', readPrefixes(cell('prefix'), bareDigits)];
  const field = cell('country') === '' ? 'name' : 'country';
  if (cell(field) === '') return ['prefix', EMPTY];
  const line = optional(cell('line'), readLine);
  return line instanceof Flaw ? ['line', line] : [field, readCountry(cell(field), line === 'mobile')];
}

const problem = (code: string, field: string, pl: string, en: string) => [{ code, field, text: { pl, en } }];

/** One row of a file prices one destination or several. */
export function readDeckRow(
  cell: Cells,
  { bareDigits, unit: usualUnit }: RowRules,
): { rows: DeckRow[]; problems: Problem[] } {
  const [field, destinations] = readDestinations(cell, bareDigits);
  const isUnitPerCall = readPer(cell('unit')) === 'call';
  const { values, problems } = settle({
    destinations,
    name: optional(field === 'name' ? '' : cell('name') || (field === 'prefix' ? cell('country') : ''), parseText),
    price: optional(cell('price'), readRate),
    mobilePrice: optional(cell('mobilePrice'), readRate),
    callPrice: optional(cell('callPrice'), readRate),
    setup: optional(cell('setup'), readRate),
    per: isUnitPerCall ? 'call' : optional(cell('per'), readPer),
    unit: isUnitPerCall ? null : optional(cell('unit'), readUnits),
    firstUnit: optional(cell('firstUnit'), readUnits),
    currency: optional(cell('currency'), readCurrency),
  });
  if (!values)
    return { rows: [], problems: problems.map((each) => (each.field === 'destinations' ? { ...each, field } : each)) };

  const { price, mobilePrice, callPrice, per } = values;
  const isPaid = (amount: string | null) => amount !== null && /[1-9]/.test(amount);
  const isPerCall = isPaid(callPrice) || (callPrice !== null && price === null);
  if (isPerCall && (isPaid(price) || mobilePrice !== null)) {
    const pl = 'Wiersz ma cenę za minutę i za połączenie. Jeśli ta druga to opłata za inicjację, tak nazwij kolumnę.';
    const en = 'The row has a price a minute and a price a call. If the second is a set-up fee, name its column setup.';
    return { rows: [], problems: problem('two-prices', 'callPrice', pl, en) };
  }
  if (mobilePrice !== null && !values.destinations.every((each) => /^[A-Z]{2}$/.test(each))) {
    const pl = 'Osobną cenę na komórki może mieć tylko wiersz, który podaje sam kraj, bez prefiksu.';
    const en = 'Only a row that names just a country, with no prefix, can have a separate price for mobiles.';
    return { rows: [], problems: problem('mobile-price', 'mobilePrice', pl, en) };
  }
  const amount = isPerCall ? callPrice : price;
  if (amount === null && mobilePrice === null) return { rows: [], problems: [{ ...EMPTY, field: 'price' }] };

  const unit = values.unit?.at(-1) ?? usualUnit;
  const charging =
    isPerCall || per === 'call' ? 'call' : `${values.firstUnit?.[0] ?? values.unit?.[0] ?? unit}/${unit}`;
  const shared = { charging, setup: isPaid(values.setup) ? (values.setup ?? '0') : '0', name: values.name ?? '' };
  const rows = values.destinations.flatMap((destination) => [
    ...(amount === null ? [] : [{ destination, price: amount, ...shared }]),
    ...(mobilePrice === null ? [] : [{ destination: `${destination}-mobile`, price: mobilePrice, ...shared }]),
  ]);
  return { rows, problems: [] };
}
