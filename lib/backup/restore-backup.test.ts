import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { issueSetupLink } from '@/lib/auth/setup-link';
import { runDaily } from '@/lib/daily/run-daily';
import { checkSecret, FINGERPRINT_SETTING } from '@/lib/db/check-secret';
import { listTables } from '@/lib/db/dump/catalogue';
import { findApplied } from '@/lib/db/migrations/history';
import { migrate } from '@/lib/db/migrations/migrate';
import { namesMadeBy, readMigrations } from '@/lib/db/migrations/migration-files';
import { withClient } from '@/lib/db/open-database';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { enqueue } from '@/lib/jobs/enqueue';
import { readSecret, writeSecret } from '@/lib/ksef/secrets';
import { everythingIn, fileOf, newFile, restore, rewritten } from '@/test/backups/helpers';
import { blankDatabase, freshDatabase, type TestDatabase } from '@/test/database';
import { temporaryFolder } from '@/test/folders';
import { addCalls, bill, contextOn, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { takeBackup } from './take-backup';

const SECRET = 'a'.repeat(32);
const AWKWARD = `Żuraw\t"\\N"\n\\.\n'); DROP TABLE "Document"; -- 📞 "v1.${'x'.repeat(40)}"`;
const context = contextOn('2026-11-02');
const sql = (url: string, text: string) => withPlainConnection(url, (client) => client.query(text));

let source: TestDatabase;
let file: string;

beforeEach(() => void vi.stubEnv('IMPULS_SECRET', SECRET));
afterEach(() => void vi.unstubAllEnvs());

beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', SECRET);
  source = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy' });
  await addCalls(source, ['2026-10-05T10:00:00', '601000111', 61], ['2026-11-01T10:00:00', '221234567', 600]);
  await bill(source, '2026-11');
  await source.subscriber.update({ where: { ref: 'A2' }, data: { street: AWKWARD } });
  await writeSecret(source, 'token', 'tajny żeton');
  await enqueue(source, 'lift-blocks', { subscriberIds: [1], actor: { name: AWKWARD } });
  file = newFile();
  await takeBackup(source.url, context, file);
});

it("rebuilds everything in a non-superuser's database that was only started, and billing carries on", async () => {
  const url = new URL(await blankDatabase());
  const owner = `owner_${url.pathname.slice(1)}`;
  await sql(
    url.href,
    `CREATE ROLE ${owner} LOGIN PASSWORD 'x'; ALTER DATABASE ${url.pathname.slice(1)} OWNER TO ${owner}`,
  );
  const target = Object.assign(url, { username: owner, password: 'x' }).href;
  await migrate(target);
  await withClient(target, async (db) => {
    await issueSetupLink(db, context.clock);
    await checkSecret(db);
    await runDaily(db, context);
    await enqueue(db, 'daily', {});
  });

  await restore(target, file);

  const restored = await everythingIn(target);
  expect(restored).toEqual(await everythingIn(source.url));
  expect(restored.months).toEqual(['2026-10', '2026-11']);
  expect((await sql(target, 'SELECT payload FROM graphile_worker._private_jobs')).rows).toContainEqual({
    payload: { subscriberIds: [1], actor: { name: AWKWARD } },
  });
  await withClient(target, async (db) => {
    await expect(db.document.deleteMany()).rejects.toThrow('never changed or deleted');
    const issued = await bill(db, '2026-11', '2026-11-03');
    expect(issued).toEqual([]);
    const numbers = (await bill(db, '2026-12')).map(({ number }) => number);
    expect(numbers).toHaveLength(2);
    expect(numbers).toEqual((await bill(source, '2026-12')).map(({ number }) => number));
  });
});

it('knows every table that a migration makes', async () => {
  const { rows } = await sql(
    source.url,
    `SELECT relname FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
     WHERE relkind IN ('r', 'p') AND nspname !~ '^(pg_|information_schema|graphile_worker)' AND relname !~ '^_prisma'
       AND pg_partition_root(pg_class.oid) IS DISTINCT FROM '"Call"'::regclass`,
  );
  const listed = (await withPlainConnection(source.url, listTables)).map(({ name }) => name);
  expect(listed.toSorted()).toEqual([...rows.map(({ relname }) => relname), 'Call'].sort());
  expect(listed.filter((name) => !namesMadeBy(readMigrations()).has(name))).toEqual([]);
});

it("loads an older backup at its own migration and migrates its rows, leaving out an operator's table", async () => {
  const [old, oldFile, target] = [await blankDatabase(), newFile(), await freshDatabase()];
  await migrate(old, readMigrations().slice(0, 1));
  await sql(
    old,
    `INSERT INTO "Subscriber" (ref, name, kind, street, postcode, city) VALUES ('A1', 'Łucja', 'consumer', '', '', 'Łódź');
     CREATE TABLE notes AS SELECT 1 AS id`,
  );
  await takeBackup(old, context, oldFile);
  expect(await withPlainConnection(old, findApplied)).toHaveLength(1);

  expect(await restore(target.url, oldFile)).toEqual({ rows: 1, leftOut: ['notes'] });
  expect(await target.subscriber.findMany({ select: { searchText: true } })).toEqual([{ searchText: 'lucja a1 lodz' }]);
  expect(await migrate(target.url)).toEqual([]);
});

describe('stored secrets', () => {
  const tokenIn = (url: string) => withClient(url, (db) => readSecret(db, 'token'));

  it('move by themselves from a generated secret to any other', async () => {
    vi.stubEnv('IMPULS_SECRET', '').stubEnv('IMPULS_DATA', temporaryFolder());
    const [db, moved, url] = [await operatorWith({ plan: 'sekundowy' }), newFile(), await blankDatabase()];
    await db.subscriber.updateMany({ data: { street: AWKWARD } });
    await writeSecret(db, 'token', 'tajny żeton');
    await checkSecret(db);
    await takeBackup(db.url, context, moved);

    vi.stubEnv('IMPULS_SECRET', 'b'.repeat(32));
    await restore(url, moved);
    expect(await tokenIn(url)).toBe('tajny żeton');
    expect((await sql(url, 'SELECT key FROM "Setting"')).rows).not.toContainEqual({ key: FINGERPRINT_SETTING });
    expect((await sql(url, 'SELECT street FROM "Subscriber"')).rows).toEqual([{ street: AWKWARD }]);
  });

  it('need the IMPULS_SECRET that the operator kept, unless they are given up', async () => {
    const url = await blankDatabase();
    vi.stubEnv('IMPULS_SECRET', 'b'.repeat(32));
    expect(await refusalCode(restore(url, file))).toBe('secret-differs');
    expect(await withPlainConnection(url, listTables)).toEqual([]);

    await restore(url, file, { withoutSecrets: true });
    expect(await refusalCode(tokenIn(url))).toBe('secret-unreadable');
    vi.stubEnv('IMPULS_SECRET', SECRET);
    expect(await tokenIn(url)).toBe('tajny żeton');
  });
});

describe('refuses, and changes nothing', () => {
  let target: string;
  let before: unknown;
  const bytes = () => readFileSync(file);
  const flipped = (at: number) =>
    fileOf(bytes().map((byte, index, all) => byte ^ Number(index === (at + all.length) % all.length)));
  const replacing = (from: string | RegExp, to: string) => rewritten(file, (contents) => contents.replace(from, to));

  beforeAll(async () => {
    target = (await freshDatabase()).url;
    before = await everythingIn(target);
  });

  it.each([
    ['a missing file', 'backup-unreadable', newFile],
    ['a folder', 'backup-unreadable', () => temporaryFolder()],
    ['an empty file', 'backup-foreign', () => fileOf('')],
    ['a dump in SQL', 'backup-foreign', () => fileOf(gzipSync('DROP TABLE "Document";'))],
    ['only the first line', 'backup-damaged', () => fileOf(bytes().subarray(0, 16))],
    ['a file that lacks its last byte', 'backup-damaged', () => fileOf(bytes().subarray(0, -1))],
    ['a file with a byte more', 'backup-damaged', () => fileOf(Buffer.concat([bytes(), Buffer.from('\n')]))],
    ['a bit changed where gzip would not notice', 'backup-damaged', () => flipped(21)],
    ['a bit changed in the rows', 'backup-damaged', () => flipped(-200)],
    ['a later format', 'backup-newer', () => fileOf('IMPULS BACKUP 2\nanything')],
    ['a later migration', 'backup-newer', () => replacing('"migrations":[', '$&{"name":"9999_next","checksum":""},')],
    ['an edited migration', 'migration-edited', () => replacing('"checksum":"', '$&0')],
    ['SQL for a column', 'restore-failed', () => replacing('"columns":["id"', '"columns":["id\\"); SELECT (\\""')],
    ['invoices of a subscriber who is gone', 'restore-failed', () => replacing(/^\d+\tA1\t.*\n/m, '')],
    ['contents that end within a table', 'restore-failed', () => replacing(/(?<=\tA1\t.*\n)[^]*/, '')],
  ])('%s', async (_, code, makeFile) => {
    expect(await refusalCode(restore(target, makeFile()))).toBe(code);
    expect(await everythingIn(target)).toEqual(before);
  });

  it('a database that is in use', async () => {
    expect(await withPlainConnection(target, () => refusalCode(restore(target, file)))).toBe('database-in-use');
    expect(await everythingIn(target)).toEqual(before);
  });

  it('a database that holds data', async () => {
    const used = await operatorWith();
    await used.$disconnect();
    const untouched = await everythingIn(used.url);
    expect(await refusalCode(restore(used.url, file))).toBe('database-not-empty');
    expect(await everythingIn(used.url)).toEqual(untouched);
  });
});
