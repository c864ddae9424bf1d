import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { leaseEmbedded } from '@/lib/db/embedded/lease';
import { migrate } from '@/lib/db/migrations/migrate';
import { readMigrations } from '@/lib/db/migrations/migration-files';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { fileOf, newFile } from '@/test/backups/helpers';
import { impuls } from '@/test/cli';
import { blankDatabase } from '@/test/database';
import { temporaryFolder } from '@/test/folders';

test('an embedded database is backed up before its upgrade, and moves to an outside one', async () => {
  const embedded = { IMPULS_DATA: temporaryFolder('data') };
  const [first, second] = readMigrations();
  const file = newFile();
  const { url, release } = await leaseEmbedded(embedded.IMPULS_DATA);
  await migrate(url, [first]);
  await withPlainConnection(url, (client) =>
    client.query(`INSERT INTO "Subscriber" (ref, name, kind, street, postcode, city)
      VALUES ('A1', 'Łucja', 'consumer', '', '', 'Łódź')`),
  );

  expect(await impuls(['balance', 'A1'], embedded)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Backing up'),
  });
  expect(readdirSync(path.join(embedded.IMPULS_DATA, 'backups'))).toEqual([`before-${second.name}.impuls`]);
  expect(await impuls(['backup', file], embedded)).toMatchObject({ status: 0, stdout: '' });
  expect(await impuls(['restore', file], embedded)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });
  await release();

  const outside = { DATABASE_URL: await blankDatabase() };
  expect(await impuls(['restore', file], outside)).toMatchObject({ status: 0, stdout: '' });
  expect(await impuls(['balance', 'A1'], outside)).toMatchObject({ status: 0 });
});

test('a file that is no backup is refused before a database is made', async () => {
  const [data, file] = [temporaryFolder('data'), fileOf('id,start,from,to,seconds\n')];
  const { status, stderr } = await impuls(['restore', file], { IMPULS_DATA: data });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${file}: This is not a backup`)]);
  expect(existsSync(path.join(data, 'database'))).toBe(false);
});
