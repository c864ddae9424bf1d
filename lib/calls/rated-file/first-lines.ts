const WORDS_IN_SLOT = 4;

function scrambled(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/**
 * The line on which each record first stood. A Map of a million texts would take longer to fill than the calls take
 * to price, so this keeps 96 bits of hash and the line, in a table with open addressing.
 */
export class FirstLines {
  private slots = new Int32Array(WORDS_IN_SLOT * 1024);
  private count = 0;

  /** Gives `line` itself for a record that is new. Lines start at 1. */
  note(identity: string, line: number): number {
    let a = 0x243f6a88;
    let b = 0x13198a2e;
    let c = 0x03707344;
    for (let at = 0; at < identity.length; at++) {
      const code = identity.charCodeAt(at);
      a = Math.imul(a ^ code, 0x9e3779b1);
      b = Math.imul(b ^ code, 0x85ebca77);
      c = Math.imul(c ^ code, 0xc2b2ae3d);
      a ^= a >>> 15;
      b ^= b >>> 13;
      c ^= c >>> 17;
    }
    if (3 * this.count * WORDS_IN_SLOT > 2 * this.slots.length) this.grow();
    return this.put(scrambled(a), b, c, line);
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
    this.slots = new Int32Array(old.length * 2);
    this.count = 0;
    for (let at = 0; at < old.length; at += WORDS_IN_SLOT) {
      const line = old[at + 3];
      if (line) this.put(old[at] ?? 0, old[at + 1] ?? 0, old[at + 2] ?? 0, line);
    }
  }
}
