import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Context } from '@/lib/audit/context';
import { takeBackup } from '@/lib/backup/take-backup';
import { clockOn } from '@/lib/calendar/clock';
import { packagePath } from '@/lib/config/package-path';
import { runDaily } from '@/lib/daily/run-daily';
import type { Database } from '@/lib/db/client';
import { listTables, quote } from '@/lib/db/dump/catalogue';
import { withClient, withDatabaseServer } from '@/lib/db/open-database';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { setMailServer } from '@/lib/delivery/mail-server';
import { buildDemo } from '@/lib/demo/build-demo';
import { appendChunk, createStoredFile } from '@/lib/files/stored-file';
import { writeSecret } from '@/lib/ksef/secrets';
import { readFigures } from './figures';

const TODAY = '2026-12-20';
/** Calls are most of a backup. */
const CALLERS = 10;

/** The demo's scenes reach every subject; this adds secrets, an upload and a day's run. */
async function fill(db: Database, context: Context): Promise<void> {
  await buildDemo(db, context.clock, CALLERS);
  const server = { host: 'smtp.example.com', port: 465, security: 'tls', from: 'faktury@example.com' } as const;
  await setMailServer(db, context, { ...server, user: 'faktury', password: 'zmyślone hasło' });
  await writeSecret(db, 'token', 'made-up token');
  await appendChunk(db, await createStoredFile(db, 'połączenia.csv'), 0, Buffer.from('id,start\n'));
  await runDaily(db, context);
}

function listEmptyTables(url: string): Promise<string[]> {
  return withPlainConnection(url, async (client) => {
    const empty = [];
    for (const { name } of await listTables(client)) {
      if (!(await client.query(`SELECT FROM ${quote(name)} LIMIT 1`)).rowCount) empty.push(name);
    }
    return empty;
  });
}

/** Writes NAME.impuls and its figures, from a small demo in a database of its own. */
export async function writeFixture(name: string): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'impuls-fixture-'));
  const fixture = packagePath('test', 'backups', name);
  const context = { actor: { name: 'Impuls' }, clock: clockOn(TODAY) };
  Object.assign(process.env, { IMPULS_DATA: folder, DATABASE_URL: '', IMPULS_SECRET: '' });
  try {
    await withDatabaseServer(async ({ url }) => {
      await withClient(url, (db) => fill(db, context));
      const { bytes } = await takeBackup(url, context, `${fixture}.impuls`);
      const figures = await withClient(url, readFigures);
      writeFileSync(`${fixture}.json`, `${JSON.stringify({ today: TODAY, figures }, null, 2)}\n`);
      console.log(`Wrote ${fixture}.impuls, ${bytes} bytes. Empty tables: ${(await listEmptyTables(url)).join(', ')}`);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
