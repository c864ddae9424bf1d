import { hash } from 'node:crypto';
import { setFlagsFromString } from 'node:v8';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { HOUR_MS } from '@/lib/calendar/dates';
import { isLockTimeout, refuseAsBusy } from './busy';
import { type Prisma, PrismaClient } from './generated/client';
import { sessionPool } from './session';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;
/** What a use case takes first: the database, or a transaction that it then joins. */
export type Db = Database | Transaction;

// Prisma's query compiler is WebAssembly, and runs once for each shape of query. Node would soon set about optimising
// it, which takes more processor time than a whole short command does.
setFlagsFromString('--wasm-tiering-budget=100000000');

type Connections = Map<number, pg.PoolClient>;

// Next bundles this module more than once, and hands one database to all the copies.
const shared = globalThis as {
  impulsConnections?: WeakMap<object, Connections>;
  impulsTransactions?: WeakSet<object>;
  impulsRehearsals?: WeakSet<object>;
};
const connectionsOf = (shared.impulsConnections ??= new WeakMap());
const transactions = (shared.impulsTransactions ??= new WeakSet());
const rehearsals = (shared.impulsRehearsals ??= new WeakSet());

/** Uses the connection once all that was asked of it before has ended. */
export function inTurn<Result>(client: pg.ClientBase, use: () => Promise<Result>): Promise<Result> {
  const queued = client as pg.ClientBase & { impulsLastUse?: Promise<unknown> };
  const result = (queued.impulsLastUse ?? Promise.resolve()).then(use);
  queued.impulsLastUse = result.catch(() => {});
  return result;
}

/** PostgreSQL answers COMMIT with a rollback if a statement has failed, and Prisma would take that for success. */
function requireCommitted(query: unknown, result: pg.QueryResult): pg.QueryResult {
  if (result.command === 'ROLLBACK' && (query as pg.QueryConfig).text === 'COMMIT') {
    throw new Error('The transaction was rolled back, because one of its statements had failed.');
  }
  return result;
}

/** Prisma sends a transaction's queries side by side, and pg is giving up queueing them itself. */
function queueQueries(client: pg.PoolClient): void {
  const send = client.query.bind(client) as (...args: unknown[]) => Promise<pg.QueryResult>;
  client.query = ((...args: unknown[]) => {
    const givesPromise = typeof args.at(-1) !== 'function' && !(args[0] as Partial<pg.Submittable>).submit;
    return givesPromise ? inTurn(client, async () => requireCommitted(args[0], await send(...args))) : send(...args);
  }) as typeof client.query;
}

export function connect(url: string): Database {
  return clientOn(sessionPool(url));
}

/** For a few queries that are asked all the time: its connections stay open, and plan each query once. */
export function connectPrepared(url: string, connections: number): Database {
  return clientOn(sessionPool(url, { min: connections, max: connections }), ({ sql }) => hash('sha1', sql));
}

function clientOn(pool: pg.Pool, statementNameGenerator?: (query: { sql: string }) => string): Database {
  const connections: Connections = new Map();
  pool.on('connect', (client) => {
    const { processID } = client as unknown as { processID: number };
    connections.set(processID, client);
    queueQueries(client);
    client.once('end', () => connections.delete(processID));
    // The query in progress reports a lost connection; unheard, the event would also end the process.
    client.on('error', () => {});
  });
  const db = new PrismaClient({ adapter: new PrismaPg(pool, { disposeExternalPool: true, statementNameGenerator }) });
  connectionsOf.set(db, connections);
  return db;
}

export async function inTransaction<Result>(db: Db, work: (tx: Transaction) => Promise<Result>): Promise<Result> {
  if (transactions.has(db)) return work(db);
  return (db as Database).$transaction(
    (tx) => {
      transactions.add(tx);
      connectionsOf.set(tx, connectionsOf.get(db) ?? new Map());
      return work(tx);
    },
    { maxWait: 60_000, timeout: 12 * HOUR_MS },
  );
}

/** Does the real work, then undoes it. Previews are made this way, so that they cannot differ from the real thing. */
export function rehearse<Result>(db: Db, work: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SAVEPOINT rehearsal`;
    const isOutermost = !rehearsals.has(tx);
    rehearsals.add(tx);
    try {
      return await work(tx);
    } catch (error) {
      if (isLockTimeout(error)) refuseAsBusy('rating');
      throw error;
    } finally {
      if (isOutermost) rehearsals.delete(tx);
      await tx.$executeRaw`ROLLBACK TO SAVEPOINT rehearsal`;
      await tx.$executeRaw`RELEASE SAVEPOINT rehearsal`;
    }
  });
}

/** Undoes work that fails, and leaves the transaction fit to go on. It throws only if the database itself is lost. */
export async function attempt<Result>(
  tx: Transaction,
  work: () => Promise<Result>,
): Promise<{ result: Result } | { error: unknown }> {
  await tx.$executeRaw`SAVEPOINT attempt`;
  const outcome = await work().then(
    (result) => ({ result }),
    (error: unknown) => ({ error }),
  );
  if ('error' in outcome) await tx.$executeRaw`ROLLBACK TO SAVEPOINT attempt`;
  await tx.$executeRaw`RELEASE SAVEPOINT attempt`;
  return outcome;
}

export function isRehearsing(tx: Transaction): boolean {
  return rehearsals.has(tx);
}

/** The transaction's own connection, for COPY and cursors, which Prisma lacks. */
export async function connectionOf(tx: Transaction): Promise<pg.PoolClient> {
  const [row] = await tx.$queryRaw<{ pid: number }[]>`SELECT pg_backend_pid() AS pid`;
  const connection = row && transactions.has(tx) && connectionsOf.get(tx)?.get(row.pid);
  if (!connection)
    throw new Error('Bulk work needs a transaction on a direct connection to PostgreSQL, with no pooler.');
  return connection;
}
