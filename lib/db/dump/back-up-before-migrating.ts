import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import { systemClock } from '@/lib/calendar/clock';
import type { Migration } from '../migrations/migration-files';
import { dumpDatabase } from './dump-database';
import { findTableWithData } from './holds-data';
import { writeWholeFile } from './write-whole-file';

const KEPT = 3;
const OUR_NAME = /^before-\d+_\w+\.impuls$/;

/** Named after the migration, so a start that keeps failing rewrites one file and pushes out no other. */
export async function backUpBeforeMigrating(client: pg.Client, next: Migration, dataFolder: string): Promise<void> {
  if ((await findTableWithData(client)) === undefined) return;
  const folder = path.join(dataFolder, 'backups');
  const name = `before-${next.name}.impuls`;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  console.error(`Backing up to ${path.join(folder, name)} before the database is upgraded…`);
  await writeWholeFile(path.join(folder, name), dumpDatabase(client, systemClock.now()));
  const others = readdirSync(folder).filter((other) => OUR_NAME.test(other) && other !== name);
  for (const old of others.sort().slice(0, 1 - KEPT)) rmSync(path.join(folder, old));
}
