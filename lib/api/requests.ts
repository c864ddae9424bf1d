import { z } from 'zod';
import { MAX_INTEGER } from '@/lib/db/columns';
import { NETWORKS } from '@/lib/numbering/numbering-plan';
import { ApiError, orNotFound, parseInput } from './api-error';

// What the API takes. The same schemas check a request and describe it in OpenAPI.

export const MAX_BODY_BYTES = 2 * 1024 * 1024;
export const MAX_CALLS_POSTED = 5_000;

export const recordId = z.coerce.number().int().min(1).max(MAX_INTEGER);

const text = z.string().max(200);
const searched = text.min(1).refine((value) => !value.includes('\0'), 'Holds a NUL byte');

export const pageQuery = z.strictObject({
  after: recordId.optional().describe('The `next` of the previous page.'),
  limit: z.coerce.number().int().min(1).max(500).default(100),
});
export type PageQuery = z.output<typeof pageQuery>;

export const authorizeQuery = z.strictObject({
  from: text.default('').describe('The calling number, in any usual spelling.'),
  to: text.min(1).describe('What was dialled.'),
  format: z.enum(['json', 'text']).default('json').describe('As text, the answer is `allow REASON` or `deny REASON`.'),
});

export const blockListQuery = z.strictObject({ format: z.enum(['json', 'csv']).default('json') });

export const subscribersQuery = pageQuery.extend({
  ref: searched.optional().describe("The operator's own reference."),
  number: searched.optional().describe('A telephone number that the subscriber holds today.'),
});

export const invoicesQuery = pageQuery.extend({
  subscriberId: recordId.optional(),
  month: z
    .string()
    .regex(/^(19|20)\d\d-(0[1-9]|1[0-2])$/, 'Write a month as 2026-11')
    .optional()
    .describe('Of issue.'),
});

export const postedCall = z.strictObject({
  id: z.union([z.string(), z.int()]).describe("The switch's own id."),
  start: z.string().describe('The moment of answer: ISO 8601 with an offset, or Warsaw wall time.'),
  from: z.string(),
  to: z.string(),
  seconds: z.number().nullish().describe('Talk time; 0 if unanswered. A message needs none.'),
  network: z
    .string()
    .nullish()
    .describe(`One of: ${NETWORKS.join(', ')}.`),
  clir: z.boolean().nullish().describe("The caller's number was withheld."),
  type: z.string().nullish().describe('`call`, the default, or `sms`.'),
  parts: z.number().nullish().describe('Of a message; 1 unless given.'),
  sender: z.string().nullish().describe("A message's sender ID."),
});
export type PostedCall = z.output<typeof postedCall>;

export const callsBody = z.strictObject({ calls: z.array(postedCall).min(1).max(MAX_CALLS_POSTED) });

export function readId(part: string | undefined): number {
  return orNotFound(recordId.safeParse(part).data);
}

/** A parameter given twice is refused, since a number pasted into a URL could otherwise replace `from`. */
export function readQuery<Value>(request: Request, schema: z.ZodType<Value>): Value {
  const { searchParams } = new URL(request.url);
  const entries = [...searchParams.keys()].map((name) => {
    const values = searchParams.getAll(name);
    return [name, values.length === 1 ? values[0] : values];
  });
  return parseInput(schema, Object.fromEntries(entries), 'query');
}

/** A client that is cut off while it still sends may never see the answer. */
const MOST_DISCARDED_BYTES = 10 * MAX_BODY_BYTES;

/** Counts what arrives, since a body need not declare its length. */
async function readBytes({ body }: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > MOST_DISCARDED_BYTES) break;
    if (size <= MAX_BODY_BYTES) chunks.push(read.value);
  }
  if (size > MAX_BODY_BYTES) {
    throw new ApiError('too-large', `The body is over the limit of ${MAX_BODY_BYTES} bytes. Send it in parts.`);
  }
  return Buffer.concat(chunks);
}

export async function readBody<Value>(request: Request, schema: z.ZodType<Value>): Promise<Value> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('Content-Type') ?? '')) {
    throw new ApiError('unsupported-type');
  }
  const bytes = await readBytes(request);
  let content: unknown;
  try {
    content = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const details = [{ place: 'body', message: (error as Error).message }];
    throw new ApiError('invalid-request', 'The body is not JSON in UTF-8.', details);
  }
  return parseInput(schema, content, 'body');
}
