import type { Flaw } from '@/lib/files/flaw';
import { normaliseNumber } from '@/lib/numbering/normalise';
import type { NumberRules } from '../number-rules';
import { isFull, numberIn } from './numbers';

const LOCAL = /^[2-9]\d{6}$/;
const SEPARATORS = /[\s()-]/g;

/** Reads numbers the way that one switch writes them. */
export class DialPlan {
  private readonly callers: Set<string>;

  /** `callers` are those of the file's first rows: a short number that makes calls is an extension. */
  constructor(
    private readonly rules: NumberRules,
    callers: string[] = [],
  ) {
    this.callers = new Set(callers);
  }

  private withArea(text: string): string | null {
    const { areaCode } = this.rules;
    if (areaCode === null) return null;
    const keys = text.replace(SEPARATORS, '');
    return LOCAL.test(keys) ? areaCode + keys : null;
  }

  /** A number in front of which nobody dialled a prefix. */
  plain(text: string): string | null | Flaw {
    return this.withArea(text) ?? numberIn(text);
  }

  /** The prefix goes only if a number is left, so that 997 survives a prefix of 9. */
  dialled(text: string): string | null | Flaw {
    const { dialPrefix } = this.rules;
    if (dialPrefix === null || !text.startsWith(dialPrefix)) return this.plain(text);
    const rest = text.slice(dialPrefix.length);
    const number = this.withArea(rest) ?? normaliseNumber(rest);
    return number === null || this.isExtension(text) ? this.plain(text) : number;
  }

  isExtension(number: string): boolean {
    return !isFull(number) && (this.callers.has(number) || this.rules.isExtension(number));
  }

  isOutside(number: string): boolean {
    return isFull(number) || (normaliseNumber(number) !== null && !this.isExtension(number));
  }
}
