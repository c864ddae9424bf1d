import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { keptSecret } from '@/lib/config/kept-secret';
import { claim, countClaims, withLock } from '@/lib/processes/claims';
import { createCluster, DATABASE, OWNER } from './cluster';
import { ensurePostmaster, findPostmaster, stopPostmaster } from './postmaster';

export interface Lease {
  url: string;
  /** Starts the server again if it has died, and tells where it is now. */
  revive(): Promise<string>;
  /** Whether another process is known to hold a lease as well. */
  isShared(): boolean;
  release(): Promise<void>;
}

export function embeddedPaths(dataFolder: string) {
  const home = path.join(dataFolder, 'database');
  const at = (name: string) => path.join(home, name);
  return {
    home,
    cluster: at('cluster'),
    password: at('password'),
    log: at('postgres.log'),
    lock: at('lock'),
    leases: at('leases'),
  };
}

function stopUnlessLeased(dataFolder: string): Promise<void> {
  const { lock, leases, cluster } = embeddedPaths(dataFolder);
  return withLock(lock, async () => {
    if (countClaims(leases) === 0) await stopPostmaster(cluster);
  });
}

/** The data folder's PostgreSQL is shared between processes: the first one in starts it, the last one out stops it. */
export async function leaseEmbedded(dataFolder: string): Promise<Lease> {
  const paths = embeddedPaths(dataFolder);
  mkdirSync(paths.home, { recursive: true, mode: 0o700 });
  const password = keptSecret(paths.password);
  const urlOn = (port: number) => `postgresql://${OWNER}:${password}@127.0.0.1:${port}/${DATABASE}?sslmode=disable`;

  const start = () =>
    withLock(paths.lock, async () => {
      if (!existsSync(paths.cluster)) await createCluster(paths.cluster, password);
      return urlOn((await ensurePostmaster(paths.cluster, paths.log)).port);
    });

  const revive = async () => {
    const running = findPostmaster(paths.cluster);
    return running?.ready ? urlOn(running.port) : start();
  };

  const withdraw = claim(paths.leases);
  const release = () => {
    withdraw();
    return stopUnlessLeased(dataFolder);
  };

  try {
    return { url: await start(), revive, isShared: () => countClaims(paths.leases) > 1, release };
  } catch (error) {
    await release();
    throw error;
  }
}
