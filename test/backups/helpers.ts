import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { restoreBackup } from '@/lib/backup/restore-backup';
import { listCallMonths, listForeignKeys, listSequences, listTables, quote } from '@/lib/db/dump/catalogue';
import { withBackup } from '@/lib/db/dump/open-backup';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { temporaryFolder } from '../folders';
import { contextOn } from '../operator';

export const newFile = () => path.join(temporaryFolder('backup'), 'kopia.impuls');

export function restore(url: string, file: string, options = {}) {
  return withBackup(file, (backup) => restoreBackup(url, contextOn('2026-12-20'), backup, options));
}

export function fileOf(bytes: Uint8Array | string): string {
  const file = newFile();
  writeFileSync(file, bytes);
  return file;
}

/** A backup with other contents and a right checksum, made by the manual's description of the format. */
export function rewritten(file: string, edit: (contents: string) => string): string {
  const bytes = readFileSync(file);
  const start = bytes.indexOf('\n') + 1;
  const contents = edit(gunzipSync(bytes.subarray(start, -32)).toString());
  const checked = Buffer.concat([bytes.subarray(0, start), gzipSync(contents)]);
  return fileOf(Buffer.concat([checked, createHash('sha256').update(checked).digest()]));
}

/** Every row, sequence, partition, foreign key, trigger and job; not the audit trail's notes about backups. */
export function everythingIn(url: string) {
  return withPlainConnection(url, async (client) => {
    const first = async (sql: string) => (await client.query(sql)).rows[0];
    const tables = {};
    for (const { name } of await listTables(client)) {
      tables[name] = await first(`
        SELECT count(*)::int, md5(string_agg(t::text, '' ORDER BY t::text COLLATE "C")) FROM ${quote(name)} t
        WHERE ${name === 'AuditEntry' ? "action NOT LIKE 'backup.%'" : 'true'}`);
    }
    const sequences = {};
    for (const name of await listSequences(client)) {
      if (name !== 'AuditEntry_id_seq')
        sequences[name] = await first(`SELECT last_value, is_called FROM ${quote(name)}`);
    }
    const triggers = await client.query(
      'SELECT tgname, tgenabled FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1, 2',
    );
    const jobs = await client.query('SELECT task_identifier, run_at, key FROM graphile_worker.jobs ORDER BY id');
    return {
      tables,
      sequences,
      months: await listCallMonths(client),
      foreignKeys: await listForeignKeys(client),
      triggers: triggers.rows,
      jobs: jobs.rows,
    };
  });
}
