import { randomBytes } from 'node:crypto';
import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import type { IsoDate } from '@/lib/calendar/dates';
import { environmentClock } from '@/lib/config/environment';
import type { Database } from '@/lib/db/client';
import { log } from '@/lib/log/log';
import { isRefusal } from '@/lib/text/refusal';
import { ApiError, ERRORS } from './api-error';
import { presentKey, type Scope } from './keys';

export interface ApiVisit {
  db: Database;
  today: IsoDate;
  context: Context;
  request: Request;
}

/** Gives the key's name. A session's cookie counts for nothing here, so no other site can act through a browser. */
async function admitKey(db: Database, clock: Clock, request: Request, scope: Scope): Promise<string> {
  const [, presented] = /^Bearer +(\S+)$/i.exec(request.headers.get('Authorization') ?? '') ?? [];
  if (!presented) throw new ApiError('unauthorized', 'Send a key in the header "Authorization: Bearer KEY".');
  const key = await presentKey(db, clock.today(), presented);
  if (!key) throw new ApiError('unauthorized', 'The key is unknown or revoked.');
  if (!key.scopes.includes(scope)) throw new ApiError('forbidden', `The key lacks the scope ${scope}.`);
  return key.name;
}

function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (isRefusal(error)) return new ApiError('refused', error.message);
  const code = randomBytes(4).toString('hex');
  log.error({ err: error, code }, 'An API request failed');
  return new ApiError('fault', `Something went wrong. The server's log has it under the code ${code}.`);
}

function errorResponse({ code, message, details }: ApiError): Response {
  const response = Response.json({ error: { code, message, details } }, { status: ERRORS[code][0] });
  if (code === 'unauthorized') response.headers.set('WWW-Authenticate', 'Bearer');
  // The rest of the body may be unread, and would stall the connection's next request.
  if (code === 'too-large') response.headers.set('Connection', 'close');
  if (code === 'busy') response.headers.set('Retry-After', '10');
  return response;
}

/** Checks the key before it looks at the request. Whatever `respond` gives that is no Response is sent as JSON. */
export async function answerRequest(
  db: Database,
  scope: Scope | 'public',
  request: Request,
  respond: (visit: ApiVisit) => object | Promise<object>,
): Promise<Response> {
  async function answer(): Promise<Response> {
    const clock = environmentClock();
    const name = scope === 'public' ? 'API' : `${await admitKey(db, clock, request, scope)} (API)`;
    const result = await respond({ db, today: clock.today(), context: { actor: { name }, clock }, request });
    return result instanceof Response ? result : Response.json(result);
  }
  const response = await answer().catch((error) => errorResponse(toApiError(error)));
  response.headers.set('Cache-Control', 'private, no-store');
  return response;
}
