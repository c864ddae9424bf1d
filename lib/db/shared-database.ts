import { outsideDatabaseUrl } from '@/lib/config/environment';
import { connect, type Database } from './client';

// Next bundles this module more than once; all the copies share one pool.
const shared = globalThis as { impulsDatabase?: Database };

/** For pages and actions. `impuls serve` has started and migrated it, and put its address in DATABASE_URL. */
export function databaseUrl(): string {
  const url = outsideDatabaseUrl();
  if (url === undefined)
    throw new Error('The pages have no database. Start them with `impuls serve` or `npm run dev`.');
  return url;
}

export function database(): Database {
  return (shared.impulsDatabase ??= connect(databaseUrl()));
}
