import { NETWORKS } from '@/lib/numbering/numbering-plan';
import { type Entry, GAP } from './batch-pricer';

/** Objects would take longer to copy to another thread than to price, so a batch goes as one text and one array. */
export interface PackedEntries {
  texts: string;
  numbers: Float64Array<ArrayBuffer>;
}

const NUMBERS_IN_ENTRY = 6;

export function packEntries(entries: Entry[]): PackedEntries {
  const texts: string[] = [];
  const numbers = new Float64Array(NUMBERS_IN_ENTRY * entries.length);
  let at = 0;
  for (const entry of entries) {
    if (typeof entry === 'string') {
      texts.push(entry);
    } else {
      const { id, from, to, answeredAt, quantity, service, network, clir } = entry.record;
      texts.push(id, from, to);
      numbers[at] = entry.line;
      numbers[at + 1] = answeredAt;
      numbers[at + 2] = quantity;
      numbers[at + 3] = service === 'sms' ? 1 : 0;
      numbers[at + 4] = network ? NETWORKS.indexOf(network) + 1 : 0;
      numbers[at + 5] = clir ? 1 : 0;
    }
    at += NUMBERS_IN_ENTRY;
  }
  return { texts: texts.join(GAP), numbers };
}

const NETWORK_OR_NONE = [null, ...NETWORKS];

export function unpackEntries({ texts, numbers }: PackedEntries): Entry[] {
  const entries: Entry[] = [];
  const cells = texts.split(GAP);
  let cell = 0;
  const text = () => cells[cell++] ?? '';
  // `| 0` tells the engine that a number is whole, which makes the arithmetic on it faster.
  const whole = (at: number) => (numbers[at] ?? 0) | 0;
  for (let at = 0; at < numbers.length; at += NUMBERS_IN_ENTRY) {
    if (whole(at) === 0) {
      entries.push(text());
      continue;
    }
    entries.push({
      line: whole(at),
      record: {
        id: text(),
        from: text(),
        to: text(),
        answeredAt: numbers[at + 1] ?? NaN,
        quantity: whole(at + 2),
        service: whole(at + 3) ? 'sms' : 'call',
        network: NETWORK_OR_NONE[whole(at + 4)] ?? null,
        clir: whole(at + 5) === 1,
      },
    });
  }
  return entries;
}
