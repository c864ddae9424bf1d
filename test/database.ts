import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { inject } from 'vitest';
import { connect, type Database } from '@/lib/db/client';
import { leaseEmbedded } from '@/lib/db/embedded/lease';
import { migrate } from '@/lib/db/migrations/migrate';
import { withClient } from '@/lib/db/open-database';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { withLock } from '@/lib/processes/claims';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import { afterUse } from './after-use';

export type TestDatabase = Database & { url: string };

type Template = 'template0' | 'migrated' | 'with_tariffs';

/** Another database of the same server. */
function siblingUrl(url: string, database: string): string {
  return Object.assign(new URL(url), { pathname: `/${database}` }).href;
}

/** The lease is never given back: the server stays for the other test files, and the run's teardown stops it. */
async function joinServer() {
  const folder = path.join(inject('runFolder'), 'server');
  const { url } = await leaseEmbedded(folder);
  await withLock(path.join(folder, 'template-lock'), () =>
    withPlainConnection(url, async (client) => {
      if ((await client.query('SELECT 1 FROM pg_database WHERE datname = $1', ['with_tariffs'])).rowCount) return;
      await client.query('ALTER SYSTEM SET fsync = off');
      await client.query('SELECT pg_reload_conf()');
      await client.query('DROP DATABASE IF EXISTS draft');
      await client.query('CREATE DATABASE draft');
      await migrate(siblingUrl(url, 'draft'));
      await client.query('DROP DATABASE IF EXISTS migrated');
      await client.query('CREATE DATABASE migrated TEMPLATE draft');
      await withClient(siblingUrl(url, 'draft'), allTariffVersions);
      await client.query('ALTER DATABASE draft RENAME TO with_tariffs');
    }),
  );
  return url;
}

let server: Promise<string> | undefined;

async function copyOf(template: Template) {
  const url = await (server ??= joinServer());
  const run = (sql: string) => withPlainConnection(url, (client) => client.query(sql));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await run(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY FILE_COPY`);
  afterUse(() => run(`DROP DATABASE ${name} WITH (FORCE)`));
  return siblingUrl(url, name);
}

/** Empty and migrated. Made in a test, it lasts for that test; made in `beforeAll`, for the file. */
export async function freshDatabase(template: Template = 'migrated'): Promise<TestDatabase> {
  const url = await copyOf(template);
  const db = connect(url);
  afterUse(() => db.$disconnect());
  return Object.assign(db, { url });
}

/** The address of a database with no tables at all. */
export function blankDatabase(): Promise<string> {
  return copyOf('template0');
}
