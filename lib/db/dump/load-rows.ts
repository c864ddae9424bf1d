import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { FINGERPRINT_SETTING } from '../check-secret';
import { namesMadeBy } from '../migrations/migration-files';
import { listForeignKeys, listSequences, listTables, quote } from './catalogue';
import type { Table } from './format';
import type { Backup } from './open-backup';
import { CREATE_JOBS_TABLE, JOBS_TABLE, QUEUE_RESTORED_JOBS } from './waiting-jobs';

export interface Loaded {
  rows: number;
  /** Tables that somebody added beside Impuls's own. No migration makes them, so they have nowhere to go. */
  leftOut: string[];
}

/** A name from the file reaches a statement only if the database has that very name. */
function checkShape(inFile: Table[], inDatabase: Table[]): void {
  const shapeOf = (table?: Table) => JSON.stringify(table?.columns.toSorted());
  for (const table of inDatabase) {
    const found = inFile.filter(({ name }) => name === table.name);
    if (found.length !== 1 || shapeOf(found[0]) !== shapeOf(table)) {
      throw new Error(`its table ${table.name} is not as its migrations make it`);
    }
  }
}

async function copyIn(client: pg.Client, target: string, rows: AsyncIterable<Buffer>): Promise<number> {
  const copy = client.query(copyFrom(`COPY ${target} FROM STDIN`));
  await pipeline(rows, copy);
  return copy.rowCount;
}

async function setSequences(client: pg.Client, { manifest }: Backup): Promise<void> {
  for (const name of await listSequences(client)) {
    const saved = manifest.sequences.find((sequence) => sequence.name === name);
    if (saved) await client.query('SELECT setval($1, $2, $3)', [quote(name), saved.last, saved.isCalled]);
  }
}

/**
 * Fills tables that are at the backup's migration, in one transaction. Triggers are off meanwhile, since the rows
 * already hold what they derive. Foreign keys are made again at the end, which checks them and needs no superuser.
 */
export async function loadRows(client: pg.Client, backup: Backup, reseal: (rows: Buffer) => Buffer): Promise<Loaded> {
  const { manifest, reader } = backup;
  const ours = namesMadeBy(backup.migrations);
  const tables = (await listTables(client)).filter(({ name }) => ours.has(name));
  const names = tables.map(({ name }) => quote(name));
  const runAll = (statements: string[]) => client.query(statements.join(';'));
  checkShape(manifest.tables, tables);

  async function* resealed(): AsyncGenerator<Buffer> {
    for await (const rows of reader.rows()) yield reseal(rows);
  }

  await client.query('BEGIN');
  const foreignKeys = await listForeignKeys(client);
  await runAll(foreignKeys.map(({ drop }) => drop));
  for (const month of manifest.callMonths) await client.query('SELECT ensure_call_partition($1)', [month]);
  await runAll(names.map((name) => `ALTER TABLE ${name} DISABLE TRIGGER USER`));
  // A migration may have put in rows, which the backup has as well.
  await client.query(`TRUNCATE ${names.join(', ')}`);

  const loaded: Loaded = { rows: 0, leftOut: [] };
  for (const { name, columns } of manifest.tables) {
    if (names.includes(quote(name))) {
      loaded.rows += await copyIn(client, `${quote(name)} (${columns.map(quote).join(', ')})`, resealed());
    } else {
      loaded.leftOut.push(name);
      for await (const skipped of reader.rows()) void skipped;
    }
  }
  await client.query(CREATE_JOBS_TABLE);
  await copyIn(client, JOBS_TABLE, resealed());
  await client.query(QUEUE_RESTORED_JOBS);
  // The stored secrets now belong to this installation's secret, whose first server leaves its own fingerprint.
  await client.query('DELETE FROM "Setting" WHERE key = $1', [FINGERPRINT_SETTING]);

  await runAll(names.map((name) => `ALTER TABLE ${name} ENABLE TRIGGER USER`));
  await runAll(foreignKeys.map(({ add }) => add));
  await setSequences(client, backup);
  await client.query('COMMIT');
  return loaded;
}
