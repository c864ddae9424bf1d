import { Flaw } from '@/lib/files/flaw';
import { parsePhone } from '@/lib/files/values/phone';
import { parseText } from '@/lib/files/values/text';
import { normaliseNumber } from '@/lib/numbering/normalise';

/** Gateways write foreign numbers with neither a plus nor zeros. */
export function parseRecipient(text: string): string | Flaw {
  const number = parsePhone(text);
  if (number instanceof Flaw || !/^[1-9]\d{9,}$/.test(number)) return number;
  return normaliseNumber(`+${number}`) ?? number;
}

/** A message comes from a number or from a sender ID, which then also stands for the number. */
export function parseOrigin(text: string): { from: string; sender: string | null } | Flaw {
  const number = parsePhone(text);
  if (!(number instanceof Flaw)) return { from: number, sender: null };
  const name = number.code === 'not-a-number' ? parseText(text) : number;
  return name instanceof Flaw ? name : { from: name, sender: name };
}

/** Tells apart messages that differ only in their text, which must stay out of what is stored. */
export class SameSecond {
  private second = 0;
  private readonly texts = new Map<string, Map<string, number>>();

  /** 0 for the first text under this key in this second, 1 for another, and so on. */
  serialOf(second: number, key: string, text: string): number {
    if (second !== this.second) this.texts.clear();
    this.second = second;
    const serials = this.texts.get(key) ?? new Map<string, number>();
    const serial = serials.get(text) ?? serials.size;
    this.texts.set(key, serials.set(text, serial));
    return serial;
  }
}
