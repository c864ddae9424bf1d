import { answerRequest, type ApiVisit } from '@/lib/api/answer-request';
import type { Scope } from '@/lib/api/keys';
import { database } from '@/lib/db/shared-database';
import type { Params } from './guarded-page';

export function guardedApi(
  scope: Scope | 'public',
  respond: (visit: ApiVisit & { params: Params }) => object | Promise<object>,
) {
  // Only the catch-all route gets a list among its parameters, and it reads none.
  return (request: Request, { params }: { params: Promise<object> }): Promise<Response> =>
    answerRequest(database(), scope, request, async (visit) => respond({ ...visit, params: (await params) as Params }));
}
