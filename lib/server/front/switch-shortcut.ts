import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { answerRequest } from '@/lib/api/answer-request';
import { answerSwitch } from '@/lib/api/answer-switch';
import type { Database } from '@/lib/db/client';

const QUESTION = '/api/v1/switch/authorize?';

async function answer(db: Database, { url, headers }: IncomingMessage, response: ServerResponse): Promise<void> {
  const request = new Request(`http://impuls${url}`, { headers: { Authorization: headers.authorization ?? '' } });
  const answered = await answerRequest(db, 'switch', request, answerSwitch);
  const body = await answered.text();
  for (const [name, value] of answered.headers) response.setHeader(name, value);
  response.statusCode = answered.status;
  response.setHeader('X-Content-Type-Options', 'nosniff').end(body);
}

/**
 * A caller waits while the switch asks, and Next's routing costs more than the answer does. `db` is a pool of its own,
 * so that busy pages cannot take its connections.
 */
export function withSwitchShortcut(db: Database, others: RequestListener): RequestListener {
  return (request, response) => {
    if (request.method !== 'GET' || !request.url?.startsWith(QUESTION)) return others(request, response);
    answer(db, request, response).catch(() => response.destroy());
  };
}
