import { kindOfNumber } from './normalise';
import type { NumberClass } from './numbering-plan';

/** The class that the digits alone show. */
export function classOfNumber(number: string): NumberClass {
  const kind = kindOfNumber(number);
  return kind === 'abroad' ? 'foreign' : kind === 'mobile' ? 'mobile' : number.startsWith('801') ? '801' : 'standard';
}
