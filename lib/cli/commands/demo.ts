import path from 'node:path';
import type { Command } from 'commander';
import { takeBackup } from '@/lib/backup/take-backup';
import { dataFolder, environmentClock } from '@/lib/config/environment';
import type { Database } from '@/lib/db/client';
import type { DatabaseServer } from '@/lib/db/open-database';
import { withLock } from '@/lib/processes/claims';
import { type Demo, prepareDemo } from '@/lib/server/prepare-demo';
import { serve } from '@/lib/server/serve';

async function build(db: Database, url: string): Promise<Demo> {
  console.error('Making up an operator with some months of history. This happens once…');
  const { buildDemo } = await import('@/lib/demo/build-demo');
  const clock = environmentClock();
  const demo = await buildDemo(db, clock);
  await takeBackup(url, { actor: { name: 'Impuls' }, clock }, path.join(dataFolder(), 'backup.impuls'));
  return demo;
}

async function prepare({ url }: DatabaseServer): Promise<string[]> {
  const { signIns } = await withLock(path.join(dataFolder(), 'build-lock'), () =>
    prepareDemo(url, (db) => build(db, url)),
  );
  const widest = (column: 'role' | 'email') => Math.max(...signIns.map((signIn) => signIn[column].length));
  return [
    '',
    'Sign in as:',
    ...signIns.map(
      ({ role, email, password }) => `  ${role.padEnd(widest('role'))}  ${email.padEnd(widest('email'))}  ${password}`,
    ),
    '',
    `The demo's data is in ${dataFolder()}. To start afresh, stop Impuls and delete that folder.`,
  ];
}

export function addDemoCommand(program: Command): void {
  program
    .command('demo')
    .description('serve a made-up operator, from a data folder of its own')
    .option('--dev', 'compile pages on demand and reload them on change')
    .action(({ dev }: { dev?: boolean }) => {
      // Made-up invoices must never reach real books.
      process.env.IMPULS_DATA = path.join(dataFolder(), 'demo');
      delete process.env.DATABASE_URL;
      return serve({ dev, prepare });
    });
}
