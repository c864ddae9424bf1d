import { type Cell, csvField, csvLine } from '@/lib/files/write-csv';
import { groszeToAmount } from '@/lib/money/money';
import type { Call } from '@/lib/rating/call';
import { workingOf } from '@/lib/rating/explain';
import type { Rating } from '@/lib/rating/rating';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { ByteWriter } from '@/lib/text/byte-writer';

const COLUMNS = ['id', 'status', 'charge', 'basis', 'seconds', 'line', 'to', 'rate', 'bundle', 'explanation'];
const PLAIN = /^(?:\w[\w.-]*|\+\d+)$/;
const MOST_REMEMBERED = 200_000;

export const HEADER = csvLine(COLUMNS);

const field = (text: string) => (PLAIN.test(text) ? text : csvField(text));
const joined = (cells: Cell[]) => cells.map(csvField).join(',');

export function secondsOf({ service, quantity }: Call): number {
  return service === 'call' ? quantity : 0;
}

export function leftOutLine(id: string, status: string, seconds: number, line: number, why: string): string {
  return csvLine([id, status, null, null, seconds, line, null, null, null, why]);
}

/** All of a line but its id, its place and the number. */
interface Wording {
  price: Buffer;
  working: Buffer;
}

function inner<Key, Inner, Value>(outer: Map<Key, Map<Inner, Value>>, key: Key): Map<Inner, Value> {
  let found = outer.get(key);
  if (!found) outer.set(key, (found = new Map<Inner, Value>()));
  return found;
}

/** Writes the CSV that `rate` prints. Calls that were priced alike share their wording, which is made once. */
export class RatedLines {
  readonly out = new ByteWriter();
  private readonly remembered = new Map<unknown, Map<unknown, Map<unknown, Map<number, Wording>>>>();
  private count = 0;

  constructor(private readonly tariff: Tariff) {}

  priced(call: Call, line: number, rating: Rating): void {
    const { price, working } = this.wordingOf(call, rating);
    this.out.text(field(call.id));
    this.out.bytes(price);
    this.out.count(line);
    this.out.text(',');
    this.out.text(field(call.to));
    this.out.bytes(working);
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
      price: Buffer.from(`,${joined(price)},`),
      working: Buffer.from(`,${joined([rated?.rate?.rate.id ?? null, fromBundles, explanation.join('. ')])}\n`),
    };
  }
}
