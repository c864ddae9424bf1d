import { hostname } from 'node:os';
import pg from 'pg';

/** Names this process in `pg_stat_activity`, and on the batches that it bills. */
export const PROCESS_NAME = `${hostname()}:${process.pid}`;

export const CONNECTION = {
  fallback_application_name: `impuls ${PROCESS_NAME}`,
  // So that a process notices a database whose machine has vanished.
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
};

/**
 * A session's locks last as long as it does, so the server must end one whose client is gone: killed in the middle of a
 * statement, on a machine that vanished, or frozen. An outside server's defaults take hours over that.
 */
const WATCH_CLIENT = `
  SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
  SET tcp_user_timeout = '30s';
  SET idle_in_transaction_session_timeout = '15min';
  DO $$ BEGIN
    SET client_connection_check_interval = '500ms';
  EXCEPTION WHEN OTHERS THEN -- A server on Windows cannot.
  END $$`;

/** Not in the connection's options, which those in DATABASE_URL would replace. */
export async function startSession(client: pg.ClientBase): Promise<void> {
  // Without the time zone, Prisma silently shifts timestamps; in another date style it cannot read them.
  // Compiling a query takes longer than it saves on any of ours.
  await client.query(`SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET jit = off; ${WATCH_CLIENT}`);
}

/** A new connection is slow for its first queries, so one outlasts an agent's pause between two pages. */
const KEEP_IDLE_MS = 300_000;

export function sessionPool(url: string, size: Pick<pg.PoolConfig, 'max' | 'min'> = {}): pg.Pool {
  return new pg.Pool({
    connectionString: url,
    ...CONNECTION,
    idleTimeoutMillis: KEEP_IDLE_MS,
    ...size,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, though its types do not say so.
    onConnect: startSession,
  });
}
