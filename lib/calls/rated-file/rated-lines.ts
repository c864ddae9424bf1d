import { type Cell, csvField, csvLine } from '@/lib/exports/csv';
import { groszeToAmount } from '@/lib/money/money';
import { workingOf } from '@/lib/rating/explain';
import type { Call, Rating } from '@/lib/rating/rating';
import type { Tariff } from '@/lib/tariffs/schema/tariff';

/** UTF-8, a byte to a character. Such texts are joined and written out far faster than ones with a `ł` in them. */
export type Bytes = string;

const COLUMNS = ['id', 'status', 'charge', 'basis', 'seconds', 'line', 'to', 'rate', 'bundle', 'explanation'];
const PLAIN = /^(?:\w[\w.-]*|\+\d+)$/;
const MOST_REMEMBERED = 200_000;

const toBytes = (text: string): Bytes => Buffer.from(text).toString('latin1');
const field = (text: string): Bytes => (PLAIN.test(text) ? text : toBytes(csvField(text)));
const joined = (cells: Cell[]) => cells.map(csvField).join(',');

export const HEADER: Bytes = csvLine(COLUMNS);

export function secondsOf({ service, quantity }: Call): number {
  return service === 'call' ? quantity : 0;
}

export function leftOutLine(id: string, status: string, seconds: number, line: number, why: string): Bytes {
  return toBytes(csvLine([id, status, null, null, seconds, line, null, null, null, why]));
}

/** All of a line but its id, its place and the number. */
interface Wording {
  price: Bytes;
  working: Bytes;
}

function inner<Key, Inner, Value>(outer: Map<Key, Map<Inner, Value>>, key: Key): Map<Inner, Value> {
  let found = outer.get(key);
  if (!found) outer.set(key, (found = new Map<Inner, Value>()));
  return found;
}

/** Writes a priced call as a line of CSV. Calls that were priced alike share their wording, which is made once. */
export class RatedLines {
  private readonly remembered = new Map<unknown, Map<unknown, Map<unknown, Map<number, Wording>>>>();
  private count = 0;

  constructor(private readonly tariff: Tariff) {}

  lineOf(call: Call, line: number, rating: Rating): Bytes {
    const { price, working } = this.wordingOf(call, rating);
    return `${field(call.id)}${price}${line},${field(call.to)}${working}`;
  }

  private wordingOf(call: Call, rating: Rating): Wording {
    const [use] = rating.bundleUses;
    const isRated = rating.status === 'rated';
    const parts = rating.bundleUses.length + (isRated ? rating.steps.length : 1);
    if (parts > 1 || this.count > MOST_REMEMBERED) return this.word(call, rating);

    const byPayment = inner(this.remembered, (isRated && rating.rate) || call.service);
    const byNetwork = inner(byPayment, isRated ? (rating.steps[0]?.price ?? use?.allowance) : rating.reason);
    const byQuantity = inner(byNetwork, rating.destination?.network);
    let wording = byQuantity.get(call.quantity);
    if (!wording) {
      byQuantity.set(call.quantity, (wording = this.word(call, rating)));
      this.count += 1;
    }
    return wording;
  }

  private word(call: Call, rating: Rating): Wording {
    const rated = rating.status === 'rated' ? rating : null;
    const price = [rating.status, rated && groszeToAmount(rated.charge), rated?.basis ?? null, secondsOf(call)];
    const fromBundles = rating.bundleUses.reduce((total, { taken }) => total + taken, 0);
    const explanation = workingOf(this.tariff, call, rating, 'en').map(({ text }) => text);
    return {
      price: toBytes(`,${joined(price)},`),
      working: toBytes(`,${joined([rated?.rate?.rate.id ?? null, fromBundles, explanation.join('. ')])}\n`),
    };
  }
}
