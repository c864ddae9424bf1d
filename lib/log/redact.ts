import { isRefusal } from '@/lib/text/refusal';

const HIDDEN = '[hidden]';
const LONGEST_MESSAGE = 500;
const DEEPEST = 4;

/** In order: each would otherwise leave a part of what an earlier one hides. */
const MASKS: [RegExp, string][] = [
  [/-----BEGIN [A-Z ]+-----[^]*?(-----END [A-Z ]+-----|$)/g, HIDDEN],
  [/(\b[a-z][a-z\d+]{1,20}:\/\/[^\s:/@]*:)\S*@/gi, `$1${HIDDEN}@`],
  [/\b(Bearer|Basic|AUTH PLAIN|AUTH LOGIN) +\S+/g, `$1 ${HIDDEN}`],
  [/\b(\w{0,20}(?:password|secret|token|cookie))(["']?\s*[=:]\s*)("[^"]*"|'[^']*'|[^\s&,;]+)/gi, `$1$2${HIDDEN}`],
  // Keys and the tokens of links are 256 random bits in Base64, which no name in the code resembles.
  [/(?<![\w-])(?=[\w-]*[A-Z])(?=[\w-]*[a-z])(?![\w-]*_(?:key|fkey|pkey|idx)\b)[\w-]{43,}/g, HIDDEN],
  [/[\p{L}\d._%+-]{1,64}@[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}/gu, HIDDEN],
  // Telephone numbers, however spaced, and PESEL, NIP and account numbers; a date is none.
  [/(?<![\w.-])(?!\d{4}-\d\d-\d\d(?!\d))\+?\d(?:[ -]?\d){6,}(?![\w-])/g, HIDDEN],
];

/** Where PostgreSQL, Prisma and the JSON parser quote the data that they failed on. */
const QUOTED_DATA: [RegExp, string][] = [
  [/(Failing row contains|Key \([^)]*\)=|Partition key of the failing row contains)[^]*/, `$1 ${HIDDEN}`],
  [/(invalid input (?:syntax|value)[^:"]*|out of range|malformed \w+ literal): "[^]*/, `$1: ${HIDDEN}`],
  [/value "[^]*" is out of range/, `value ${HIDDEN} is out of range`],
  [/(Unexpected token )[^]* is not valid JSON/, `$1${HIDDEN} in JSON`],
  [/^"[^]*" is not valid JSON/, `${HIDDEN} is not valid JSON`],
];

const SECRET_FIELD = /pass(word|phrase)?$|secret|token|cookie|authorization|^(raw|from|to|\w*number|email)$/i;
/** Of what libraries add to an error, only these say where and not what. */
const SAFE_ERROR_FIELDS = ['code', 'digest', 'table', 'column', 'constraint', 'routine', 'syscall', 'responseCode'];

const applyAll = (masks: [RegExp, string][], text: string) =>
  masks.reduce((masked, [pattern, replacement]) => masked.replace(pattern, replacement), text);

export function redactText(text: string): string {
  const secret = process.env.IMPULS_SECRET;
  return applyAll(MASKS, applyAll(QUOTED_DATA, secret ? text.replaceAll(secret, HIDDEN) : text));
}

/** What went wrong, without the data that it went wrong on. */
export function redactedMessage(error: unknown): string {
  if (!(error instanceof Error)) return typeof error === 'string' ? redactText(error) : 'A value that is no error';
  // A refusal quotes the user's input back to them.
  if (isRefusal(error)) return `Refused: ${error.problems.map(({ code }) => code).join(', ')}`;
  let message = applyAll(QUOTED_DATA, error.message.trim());
  if (error.name.startsWith('PrismaClient')) {
    // Between the name of the query and the cause, Prisma prints its arguments.
    const [query = ''] = /Invalid `[^`]*` invocation/.exec(message) ?? [];
    const cause = error.name === 'PrismaClientValidationError' ? /[^\n]*$/ : /(?<=\n\n|^)(?:(?!\n\n)[^])*$/;
    message = [query, cause.exec(message)?.[0].trim()].filter(Boolean).join(': ');
  }
  return redactText(message.slice(0, 20 * LONGEST_MESSAGE)).slice(0, LONGEST_MESSAGE);
}

function framesOf({ stack = '', message }: Error): string {
  const afterMessage = stack.includes(message) ? stack.slice(stack.indexOf(message) + message.length) : stack;
  return (afterMessage.match(/^ {4}at .*(:\d+:\d+\)?|\(<anonymous>\)|\(index \d+\))$/gm) ?? []).join('\n');
}

/** An error with the same kind, codes and place in the code, that is safe to print or store whole. */
export function redactError(error: unknown, depth = 0): Error {
  const safe = new Error(redactedMessage(error));
  if (!(error instanceof Error)) return safe;
  safe.stack = `${error.name}: ${safe.message}\n${framesOf(error)}`;
  for (const [field, value] of Object.entries(error)) {
    if (SAFE_ERROR_FIELDS.includes(field) && /^(string|number)$/.test(typeof value))
      Object.assign(safe, { [field]: value });
  }
  const cause: unknown = error.cause ?? (error as Partial<AggregateError>).errors?.[0];
  // Auth.js wraps the error that it caught.
  const inner = cause instanceof Error ? cause : (cause as { err?: unknown } | undefined)?.err;
  if (inner instanceof Error && depth < DEEPEST) safe.cause = redactError(inner, depth + 1);
  return safe;
}

/** For the fields of a log line, at any depth. */
export function redactValue(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return redactText(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (value instanceof Error) return describeError(redactError(value));
  if (depth > DEEPEST || ArrayBuffer.isView(value)) return HIDDEN;
  if (Array.isArray(value)) return value.map((item) => redactValue(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([field, inner]) => [
      field,
      SECRET_FIELD.test(field) ? HIDDEN : redactValue(inner, depth + 1),
    ]),
  );
}

function describeError(safe: Error): object {
  const { message, stack, cause } = safe;
  return { ...safe, message, stack, cause: cause instanceof Error ? describeError(cause) : undefined };
}
