import { authorizeCall } from '@/lib/switch/authorize-call';
import type { ApiVisit } from './answer-request';
import { authorizeQuery, readQuery } from './requests';

export async function answerSwitch({ db, today, request }: ApiVisit): Promise<object> {
  const { format, ...call } = readQuery(request, authorizeQuery);
  const verdict = await authorizeCall(db, today, call);
  return format === 'json' ? verdict : new Response(`${verdict.allow ? 'allow' : 'deny'} ${verdict.reason}`);
}
