import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '@/lib/config/package-path';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export function readMigrations(folder = packagePath('prisma', 'migrations')): Migration[] {
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => {
      // Git may change the line endings, which is no edit.
      const sql = readFileSync(path.join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

const NAMED_OBJECT =
  /\b(?:TABLE|VIEW|SEQUENCE|FUNCTION|PROCEDURE|TYPE|DOMAIN|RENAME TO)\s+(?:IF NOT EXISTS\s+)?"?(\w+)/g;

/** Tells Impuls's tables, functions and types from any that an operator keeps beside them. */
export function namesMadeBy(migrations: Migration[]): Set<string> {
  return new Set(migrations.flatMap(({ sql }) => [...sql.matchAll(NAMED_OBJECT)].map(([, name = '']) => name)));
}
