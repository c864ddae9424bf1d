import type { z } from 'zod';
import { KsefFailure } from './failure';
import { describeStatus, errorReply } from './replies';

const DEFAULT_RETRY_AFTER_MS = 60_000;

export interface HttpRequest {
  method: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array<ArrayBuffer>;
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** The header holds seconds or a date. */
function retryAfterMs(header: string | null): number | undefined {
  if (header === null) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function failureOf({ status: httpStatus, headers }: Response, bytes: Buffer): KsefFailure {
  const wait = retryAfterMs(headers.get('Retry-After'));
  if (httpStatus === 429) {
    const text = { en: 'KSeF asked for a pause: too many requests.', pl: 'KSeF zażądał przerwy: zbyt wiele żądań.' };
    return new KsefFailure('throttled', text, { httpStatus, retryAfterMs: wait ?? DEFAULT_RETRY_AFTER_MS });
  }
  if (httpStatus >= 500 || httpStatus === 408) {
    const text = { en: `KSeF is not working (HTTP ${httpStatus}).`, pl: `KSeF nie działa (HTTP ${httpStatus}).` };
    return new KsefFailure('unreachable', text, { httpStatus, retryAfterMs: wait });
  }
  const reply = errorReply.safeParse(parseJson(bytes)).data;
  const error = reply?.exception?.exceptionDetailList?.[0] ?? reply?.errors?.[0] ?? reply?.status;
  const said = describeStatus(error ?? { code: httpStatus, description: reply?.detail ?? 'HTTP' });
  const text = { en: `KSeF refused the request: ${said}`, pl: `KSeF odrzucił żądanie: ${said}` };
  return new KsefFailure('refused', text, { httpStatus, errorCode: error?.code });
}

/** Only the host is named: an upload address carries a key, and the error itself may quote headers. */
function noAnswer(url: string, error: unknown): KsefFailure {
  const { name, cause } = error as Error & { cause?: { code?: string } };
  const why = name === 'TimeoutError' ? 'ETIMEDOUT' : (cause?.code ?? name);
  const { host } = new URL(url);
  return new KsefFailure('unreachable', {
    en: `No answer from ${host} (${why}).`,
    pl: `Brak odpowiedzi z ${host} (${why}).`,
  });
}

/** The body of a successful reply. It never repeats a request, and follows no redirect. */
export async function exchange(url: string, request: HttpRequest, timeoutMs: number): Promise<Buffer> {
  let response: Response;
  let bytes: Buffer;
  try {
    response = await fetch(url, { ...request, redirect: 'manual', signal: AbortSignal.timeout(timeoutMs) });
    bytes = Buffer.from(await response.arrayBuffer());
  } catch (error) {
    throw noAnswer(url, error);
  }
  if (!response.ok) throw failureOf(response, bytes);
  return bytes;
}

export function readReply<Reply>(schema: z.ZodType<Reply>, bytes: Buffer): Reply {
  const reply = schema.safeParse(parseJson(bytes));
  if (reply.success) return reply.data;
  const place = reply.error.issues[0]?.path.join('.') || 'JSON';
  throw new KsefFailure('unreachable', {
    en: `The reply is not what KSeF sends (${place}). Check the address.`,
    pl: `Odpowiedź nie wygląda na odpowiedź KSeF (${place}). Sprawdź adres.`,
  });
}

export function postJson(body: object): HttpRequest {
  return { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

export function withBearer(request: HttpRequest, token: string): HttpRequest {
  return { ...request, headers: { ...request.headers, Authorization: `Bearer ${token}` } };
}

export const GET: HttpRequest = { method: 'GET' };
export const POST: HttpRequest = { method: 'POST' };
