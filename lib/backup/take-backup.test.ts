import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, it, vi } from 'vitest';
import { backUpBeforeMigrating } from '@/lib/db/dump/back-up-before-migrating';
import { withBackup } from '@/lib/db/dump/open-backup';
import { writeWholeFile } from '@/lib/db/dump/write-whole-file';
import { migrate } from '@/lib/db/migrations/migrate';
import { readMigrations } from '@/lib/db/migrations/migration-files';
import { tableExists, withPlainConnection } from '@/lib/db/plain-connection';
import { everythingIn, fileOf, newFile, restore } from '@/test/backups/helpers';
import { blankDatabase, freshDatabase, type TestDatabase } from '@/test/database';
import { temporaryFolder } from '@/test/folders';
import { bill, contextOn, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { countDaysOverdue, listLatestBackups } from './history';
import { streamBackup } from './stream-backup';
import { takeBackup } from './take-backup';

const context = contextOn('2026-11-02');
let db: TestDatabase;

vi.stubEnv('IMPULS_SECRET', 'a'.repeat(32));
beforeAll(async () => void (db = await operatorWith({ plan: 'sekundowy' })));

it('writes a private file, and remembers when', async () => {
  const file = newFile();
  const { bytes } = await takeBackup(db.url, context, file);
  expect(statSync(file)).toMatchObject({ size: bytes, mode: 0o100600 });
  expect(readdirSync(path.dirname(file))).toEqual(['kopia.impuls']);
  expect(await listLatestBackups(db)).toMatchObject([{ actor: 'test', bytes, file }]);
  expect([await countDaysOverdue(db, '2026-11-09'), await countDaysOverdue(db, '2026-11-10')]).toEqual([0, 8]);
});

it('holds one moment, whatever is billed while it is read, and lets go when its reader does', async () => {
  const operator = await operatorWith({ plan: 'sekundowy' });
  // More than the pipes to the reader hold, in a table that comes before the documents.
  await operator.$executeRaw`
    INSERT INTO "AuditEntry" (at, actor, action, summary, after)
    SELECT now(), 'test', 'bulk', '{}', jsonb_agg(gen_random_uuid()) FROM generate_series(1, 200000) n GROUP BY n / 50`;
  const snapshots = async () => {
    const rows = await operator.$queryRaw<unknown[]>`
      SELECT 1 FROM pg_locks WHERE relation = '"Document"'::regclass AND pid IN
        (SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'COPY%"AuditEntry"%')`;
    return rows.length;
  };
  const before = await everythingIn(operator.url);

  const { content } = await streamBackup(operator, context, operator.url);
  while ((await snapshots()) === 0) await sleep(20);
  expect(await bill(operator, '2026-11')).toHaveLength(1);
  expect(await snapshots()).toBe(1);
  const copy = await blankDatabase();
  await restore(copy, fileOf(await buffer(content)));
  expect((await everythingIn(copy)).tables).toEqual(before.tables);

  const abandoned = await streamBackup(operator, context, operator.url);
  while ((await snapshots()) === 0) await sleep(20);
  abandoned.content.destroy();
  while ((await snapshots()) > 0) await sleep(20);
  expect(await listLatestBackups(operator)).toMatchObject([{ file: null }]);
});

it('keeps the earlier file when the new one breaks off, and clears what a killed run left', async () => {
  const file = fileOf('earlier');
  writeFileSync(path.join(path.dirname(file), '.kopia.impuls.partial-99999999'), 'half');
  async function* breakingOff() {
    yield Buffer.from('later');
    await Promise.reject(new Error('connection lost'));
  }
  await expect(writeWholeFile(file, breakingOff())).rejects.toThrow('connection lost');
  expect(readFileSync(file, 'utf8')).toBe('earlier');
  expect(readdirSync(path.dirname(file))).toEqual(['kopia.impuls']);
});

it('names a place that cannot be written', async () => {
  const folder = temporaryFolder();
  await expect(takeBackup(db.url, context, `${folder}/no/kopia`)).rejects.toThrow(/no\/kopia: .*no such file/);
  await expect(takeBackup(db.url, context, folder)).rejects.toThrow('is not a file');
});

it('does not replace a file with the backup of an empty database, nor copy a newer database', async () => {
  const [{ url }, file] = [await freshDatabase(), fileOf('earlier')];
  expect(await refusalCode(takeBackup(url, context, file))).toBe('backup-of-nothing');
  await migrate(url, [...readMigrations(), { name: '9999_next', sql: 'SELECT 1', checksum: '' }]);
  expect(await refusalCode(takeBackup(url, context, file))).toBe('database-newer');
  expect(readFileSync(file, 'utf8')).toBe('earlier');
});

it('backs up before a migration, keeps the last three, and does not migrate without one', async () => {
  const [{ url }, data] = [await operatorWith(), temporaryFolder()];
  const added = [1, 2, 3, 4, 5].map((n) => ({ name: `999${n}_t`, sql: `CREATE TABLE t${n} (id int)`, checksum: '' }));
  const upgrade = (count: number, folder = data) =>
    migrate(url, [...readMigrations(), ...added.slice(0, count)], (client, next) =>
      backUpBeforeMigrating(client, next, folder),
    );
  const kept = (name = '') => path.join(data, 'backups', name);
  mkdirSync(kept());
  writeFileSync(kept('mine.impuls'), '');

  await upgrade(1);
  const tables = await withBackup(kept('before-9991_t.impuls'), async ({ manifest }) => manifest.tables);
  expect(tables.map(({ name }) => name)).toSatisfy((names) => names.includes('Document') && !names.includes('t1'));
  for (const count of [2, 3, 4]) await upgrade(count);
  expect(readdirSync(kept())).toEqual([...[2, 3, 4].map((n) => `before-999${n}_t.impuls`), 'mine.impuls']);

  await expect(upgrade(5, kept('mine.impuls'))).rejects.toThrow('ENOTDIR');
  expect(await withPlainConnection(url, (client) => tableExists(client, 't5'))).toBe(false);
});
