import type { IncomingMessage, ServerResponse } from 'node:http';
import pg from 'pg';
import { CONNECTION } from '@/lib/db/session';
import { isShuttingDown } from '@/lib/processes/shutdown';

export type Probe = () => Promise<boolean>;

const PATIENCE_MS = 2_000;

/** On a connection of its own, so that busy pages are not taken for a lost database. Askers share one question. */
export function databaseProbe(url: string): Probe {
  const timeouts = { connectionTimeoutMillis: PATIENCE_MS, query_timeout: PATIENCE_MS };
  const pool = new pg.Pool({ connectionString: url, ...CONNECTION, ...timeouts, max: 1, allowExitOnIdle: true });
  pool.on('error', () => {});
  let asking: Promise<boolean> | undefined;
  return () =>
    (asking ??= pool
      .query('SELECT 1')
      .then(Boolean, () => false)
      .finally(() => (asking = undefined)));
}

/** Answers `/healthz` and `/readyz`, to anyone and with one word. False for any other address. */
export function answerHealth(request: IncomingMessage, response: ServerResponse, isReady: Probe): boolean {
  const say = (isWell: boolean) => {
    response.writeHead(isWell ? 200 : 503, { 'Content-Type': 'text/plain', 'Cache-Control': 'no-store' });
    response.end(isWell ? 'ok\n' : 'unavailable\n');
  };
  const path = request.url?.split('?')[0];
  if (path === '/healthz') say(true);
  else if (path === '/readyz') void isReady().then((ready) => say(ready && !isShuttingDown()));
  else return false;
  return true;
}
