import { formatNumber } from '@/lib/numbering/normalise';

/** A phone number for running text, where it must stay on one line. */
export function unbroken(number: string): string {
  return formatNumber(number).replaceAll(' ', '\u00a0');
}
