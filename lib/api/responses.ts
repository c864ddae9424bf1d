import { z } from 'zod';
import { BAR_NAMES, type Bar } from '@/lib/contract-history/barring';
import { DOCUMENT_KINDS } from '@/lib/documents/document';

// What the API answers. The functions that build the answers take their types from here.

const amount = z
  .string()
  .regex(/^-?\d+\.\d\d$/)
  .describe('Złoty, such as "12.30".');
const date = z.iso.date();
const BARS = Object.keys(BAR_NAMES) as Bar[];

export const errorBody = z.object({
  error: z.object({
    code: z.string(),
    message: z.string(),
    details: z.array(z.object({ place: z.string(), message: z.string() })).optional(),
  }),
});

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({
    data: z.array(item),
    next: z.int().nullable().describe('Pass it as `after` for the next page; null on the last.'),
  });
}

export const verdict = z.object({ allow: z.boolean(), reason: z.enum(['ok', 'emergency', 'unknown_number', ...BARS]) });

export const blockList = z.object({
  date,
  blocks: z.array(
    z.object({
      number: z.string(),
      contract: z.string(),
      reason: z.enum(BARS),
      prefixes: z.array(z.string()).describe('What it may not call; empty means all but emergency numbers.'),
    }),
  ),
});

export const callsReport = z.object({
  importId: z.int(),
  rows: z.int().describe('The sum of imported, duplicates, skipped and rejected.'),
  imported: z.int(),
  duplicates: z.int(),
  skipped: z.int(),
  rejected: z.int(),
  unrated: z.int().describe('Counts within imported: stored, but without a price yet.'),
  rejections: z.array(
    z.object({ index: z.int().describe('In `calls`, from 0.'), field: z.string().nullable(), message: z.string() }),
  ),
  warnings: z.array(z.string()),
});

export const subscriber = z.object({
  id: z.int(),
  ref: z.string(),
  kind: z.enum(['business', 'consumer']),
  name: z.string(),
  nip: z.string().nullable(),
  street: z.string(),
  postcode: z.string(),
  city: z.string(),
  email: z.string().nullable(),
  contracts: z.array(
    z.object({
      ref: z.string(),
      state: z.enum(['upcoming', 'active', 'ended']),
      plan: z.string(),
      start: date,
      end: date.nullable(),
      numbers: z.array(z.string()),
    }),
  ),
});

export const balance = z.object({
  subscriberId: z.int(),
  subscriber: z.string(),
  due: amount.describe('Negative when overpaid.'),
  overdue: amount,
  blocked: z.boolean().describe("A running contract's outgoing calls are all stopped."),
});

export const invoice = z.object({
  id: z.int(),
  kind: z.enum(DOCUMENT_KINDS).describe("A correction's amounts are differences."),
  number: z.string(),
  subscriberId: z.int(),
  subscriber: z.string(),
  issued: date,
  due: date,
  net: amount,
  vat: amount,
  gross: amount,
  unpaid: amount,
  account: z.string().describe('Where to pay.'),
  ksefNumber: z.string().nullable(),
  lines: z.array(
    z.object({
      description: z.string(),
      quantity: z.string(),
      unit: z.string(),
      net: amount,
      vatPercent: z.int().nullable(),
    }),
  ),
});
