import type pg from 'pg';
import { dataFolder, outsideDatabaseUrl } from '@/lib/config/environment';
import { onShutdown } from '@/lib/processes/shutdown';
import { connect, type Database } from './client';
import { applicationUrlOf } from './embedded/application-role';
import { type Lease, leaseEmbedded } from './embedded/lease';
import { migrate } from './migrations/migrate';
import { type Migration, readMigrations } from './migrations/migration-files';

export interface DatabaseServer extends Pick<Lease, 'url' | 'revive'> {
  /** For everyday work. In the embedded database `url` is the owner's, and this role cannot undo the books' triggers. */
  applicationUrl: string;
}

async function leaseServer(): Promise<Lease> {
  const url = outsideDatabaseUrl();
  if (url === undefined) return leaseEmbedded(dataFolder());
  return { url, revive: () => Promise.resolve(url), isShared: () => false, release: () => Promise.resolve() };
}

/** Starts or joins the server as it is. The lease is given back however the work ends, a signal included. */
export async function withUnmigratedServer<Result>(work: (server: Lease) => Promise<Result>): Promise<Result> {
  const leasing = leaseServer();
  const release = onShutdown(async () => (await leasing.catch(() => undefined))?.release());
  try {
    return await work(await leasing);
  } finally {
    await release();
  }
}

async function backUpEmbedded(client: pg.Client, next: Migration): Promise<void> {
  const { backUpBeforeMigrating } = await import('./dump/back-up-before-migrating');
  await backUpBeforeMigrating(client, next, dataFolder());
}

/** Starts or joins the server and migrates it, the embedded one after a backup. */
export function withDatabaseServer<Result>(work: (server: DatabaseServer) => Promise<Result>): Promise<Result> {
  return withUnmigratedServer(async (server) => {
    const isEmbedded = outsideDatabaseUrl() === undefined;
    await migrate(server.url, readMigrations(), isEmbedded ? backUpEmbedded : undefined);
    return work({ ...server, applicationUrl: isEmbedded ? await applicationUrlOf(server.url) : server.url });
  });
}

export async function withClient<Result>(url: string, work: (db: Database) => Promise<Result>): Promise<Result> {
  const db = connect(url);
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

export function withDatabase<Result>(work: (db: Database) => Promise<Result>): Promise<Result> {
  return withDatabaseServer(({ applicationUrl }) => withClient(applicationUrl, work));
}
