import type { CallRecord } from '../call-record';

const WORDS_IN_SLOT = 4;
/** Up to here the table grows fourfold, as moving its slots is slow; then twofold, as it is large. */
const SMALL_TABLE = WORDS_IN_SLOT * 2 ** 21;

/** 96 bits. */
class Hash {
  readonly words = new Int32Array(3);

  /** Equal for two records of one file when their identities are. */
  of({ identity, answeredAt, from, to, service, id }: CallRecord): Int32Array {
    this.words[0] = 0x243f6a88;
    this.words[1] = 0x13198a2e;
    this.words[2] = 0x03707344;
    if (identity !== null) return this.mix(identity, 0);
    this.mix(from, answeredAt);
    this.mix(to, answeredAt / 2 ** 32);
    return this.mix(id, service.length);
  }

  /** Mixes in the text, its length and 32 bits of the number. */
  private mix(text: string, number: number): Int32Array {
    const { words } = this;
    let a = words[0] ?? 0;
    let b = words[1] ?? 0;
    let c = words[2] ?? 0;
    for (let at = -2; at < text.length; at++) {
      const code = at >= 0 ? text.charCodeAt(at) : at === -1 ? text.length : number | 0;
      a = Math.imul(a ^ code, 0x9e3779b1);
      b = Math.imul(b ^ code, 0x85ebca77);
      c = Math.imul(c ^ code, 0xc2b2ae3d);
      a ^= a >>> 15;
      b ^= b >>> 13;
      c ^= c >>> 17;
    }
    words[0] = a;
    words[1] = b;
    words[2] = c;
    return words;
  }
}

function scrambled(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/**
 * The line on which each record first stood. A Map of a million texts would take longer to fill than the calls take
 * to price, so this keeps a hash and the line, in a table with open addressing.
 */
export class FirstLines {
  private readonly hash = new Hash();
  private slots = new Int32Array(WORDS_IN_SLOT * 2 ** 11);
  private count = 0;

  /** Gives `line` itself for a record that is new. Lines start at 1. */
  note(record: CallRecord, line: number): number {
    const words = this.hash.of(record);
    if (3 * this.count * WORDS_IN_SLOT > 2 * this.slots.length) this.grow();
    return this.put(scrambled(words[0] ?? 0), words[1] ?? 0, words[2] ?? 0, line);
  }

  private put(a: number, b: number, c: number, line: number): number {
    const { slots } = this;
    const last = slots.length - 1;
    for (let at = (a * WORDS_IN_SLOT) & last; ; at = (at + WORDS_IN_SLOT) & last) {
      const first = slots[at + 3];
      if (first && slots[at] === a && slots[at + 1] === b && slots[at + 2] === c) return first;
      if (first) continue;
      slots[at] = a;
      slots[at + 1] = b;
      slots[at + 2] = c;
      slots[at + 3] = line;
      this.count += 1;
      return line;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * (old.length < SMALL_TABLE ? 4 : 2));
    this.count = 0;
    for (let at = 0; at < old.length; at += WORDS_IN_SLOT) {
      const line = old[at + 3];
      if (line) this.put(old[at] ?? 0, old[at + 1] ?? 0, old[at + 2] ?? 0, line);
    }
  }
}
