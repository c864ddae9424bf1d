import { Decimal } from 'decimal.js';
import { money } from '@/lib/money/money';
import type { PdfName } from '@/lib/work/offload-pdf';

export interface PdfRequest {
  id: number;
  name: PdfName;
  args: unknown;
}

export type PdfAnswer = { id: number } & ({ bytes: Uint8Array } | { error: unknown });

const MONEY = '$money';

/** A copy of the value, with `replace` asked first about each object in it. */
function copy(value: unknown, replace: (object: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map((item) => copy(item, replace));
  return replace(value) ?? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, replace)]));
}

/** Money is the one thing in a PDF's content that cannot cross between processes as it is. */
export function pack(args: unknown[]): unknown {
  return copy(args, (object) => (Decimal.isDecimal(object) ? { [MONEY]: object.toFixed() } : undefined));
}

export function unpack(args: unknown): unknown[] {
  return copy(args, (object) => (MONEY in object ? money(String(object[MONEY])) : undefined)) as unknown[];
}
