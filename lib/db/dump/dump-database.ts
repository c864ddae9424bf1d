import { createHash } from 'node:crypto';
import { pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { readManifest } from '@/lib/build/dependencies';
import { packagePath } from '@/lib/config/package-path';
import { describeSealing } from '@/lib/secrets/move-secrets';
import { findApplied, MIGRATION_LOCK } from '../migrations/history';
import { tableExists } from '../plain-connection';
import { listCallMonths, listSequences, listTables, prepareSession, quote } from './catalogue';
import { END_OF_ROWS, FORMAT, type Manifest, SIGNATURE, type Table } from './format';
import { WAITING_JOBS } from './waiting-jobs';

/** Higher levels take twice as long and save about a tenth. */
const COMPRESSION = { level: 3, chunkSize: 262_144 };

/** The locks come before the snapshot, which would not show that a month of calls was dropped after it. */
async function beginSnapshot(client: pg.Client): Promise<Table[]> {
  await prepareSession(client);
  await client.query('SELECT pg_advisory_lock_shared($1)', [MIGRATION_LOCK]);
  const tables = await listTables(client);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  await client.query(`LOCK TABLE ${tables.map(({ name }) => quote(name)).join(', ')} IN ACCESS SHARE MODE`);
  return tables;
}

/** Sequences stand outside snapshots; read after it, they are never behind its rows. */
async function readSequences(client: pg.Client): Promise<Manifest['sequences']> {
  const sequences = [];
  for (const name of await listSequences(client)) {
    const { rows } = await client.query<{ last: string; isCalled: boolean }>(
      `SELECT last_value::text AS last, is_called AS "isCalled" FROM ${quote(name)}`,
    );
    sequences.push(...rows.map((position) => ({ name, ...position })));
  }
  return sequences;
}

async function* contents(client: pg.Client, takenAt: Date): AsyncGenerator<Buffer | string> {
  const tables = await beginSnapshot(client);
  const manifest: Manifest = {
    version: readManifest(packagePath()).version,
    takenAt: takenAt.toISOString(),
    migrations: await findApplied(client),
    tables,
    callMonths: await listCallMonths(client),
    sequences: await readSequences(client),
    sealing: describeSealing(),
  };
  yield `${JSON.stringify(manifest)}\n`;
  for (const { name, columns } of tables) {
    yield* client.query(copyTo(`COPY (SELECT ${columns.map(quote).join(', ')} FROM ${quote(name)}) TO STDOUT`));
    yield END_OF_ROWS;
  }
  if (await tableExists(client, 'graphile_worker.jobs'))
    yield* client.query(copyTo(`COPY (${WAITING_JOBS}) TO STDOUT`));
  yield END_OF_ROWS;
  await client.query('COMMIT');
  await client.query('SELECT pg_advisory_unlock_shared($1)', [MIGRATION_LOCK]);
}

/** The bytes of a backup, all from one snapshot, no faster than they are read. If cut short, close the connection. */
export async function* dumpDatabase(client: pg.Client, takenAt: Date): AsyncGenerator<Buffer> {
  const firstLine = Buffer.from(`${SIGNATURE}${FORMAT}\n`);
  const checksum = createHash('sha256').update(firstLine);
  yield firstLine;
  // A failure reaches the loop, since the pipeline destroys its last stream with it.
  const compressed = pipeline(Readable.from(contents(client, takenAt)), createGzip(COMPRESSION), () => {});
  for await (const chunk of compressed as AsyncIterable<Buffer>) {
    checksum.update(chunk);
    yield chunk;
  }
  yield checksum.digest();
}
