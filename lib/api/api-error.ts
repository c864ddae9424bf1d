import type { z } from 'zod';
import { excerpt } from '@/lib/files/excerpt';
import type { errorBody } from './responses';

type Detail = NonNullable<z.output<typeof errorBody>['error']['details']>[number];

export const ERRORS = {
  'invalid-request': [400, 'A parameter or the body is not valid; `details` names each place.'],
  unauthorized: [401, 'The key is missing, unknown or revoked.'],
  forbidden: [403, 'The key lacks the scope.'],
  'not-found': [404, 'There is no such record.'],
  'wrong-method': [405, 'The address does not take this method; the header `Allow` names those that it does.'],
  'awaiting-ksef': [409, 'The buyer may not be handed this invoice until KSeF has numbered it.'],
  'too-large': [413, 'The body is over the limit.'],
  'unsupported-type': [415, 'The body must be sent as application/json.'],
  refused: [422, 'The request was understood and refused; nothing changed.'],
  fault: [500, "A fault of the server, whose log has it under the message's code."],
  busy: [503, 'Too many posts are waiting; send this one again later.'],
} as const;
export type ErrorCode = keyof typeof ERRORS;

/** An expected "no" of the API. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly code: ErrorCode,
    message: string = ERRORS[code][1],
    readonly details?: Detail[],
  ) {
    super(message);
  }
}

export function orNotFound<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new ApiError('not-found');
  return value;
}

const MOST_DETAILS = 50;

/** `part` is where the value came from: `query` or `body`. */
export function parseInput<Value>(schema: z.ZodType<Value>, value: unknown, part: string): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const details = parsed.error.issues.slice(0, MOST_DETAILS).map(({ path, message }) => ({
    place: part + path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join(''),
    message: excerpt(message, 200),
  }));
  throw new ApiError('invalid-request', `The ${part} is not valid.`, details);
}
