import { expect, vi } from 'vitest';
import { embeddedPaths, leaseEmbedded } from '@/lib/db/embedded/lease';
import { findPostmaster } from '@/lib/db/embedded/postmaster';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { temporaryFolder } from '../folders';
import { PATIENTLY } from './obstacle';

/** A PostgreSQL that no other test uses, so that it can be killed. To Impuls it is an outside database. */
export async function startServer() {
  const folder = temporaryFolder('crashes');
  const { cluster } = embeddedPaths(folder);
  const lease = await leaseEmbedded(folder);
  const urlOf = (name: string) => Object.assign(new URL(lease.url), { pathname: `/${name}` }).href;
  const query = async (sql: string) => (await withPlainConnection(lease.url, (client) => client.query(sql))).rows;

  /** `kill -9` of the server and of each of its processes. */
  async function crash() {
    const sessions = await query('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
    for (const { pid } of [findPostmaster(cluster), ...sessions]) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    await vi.waitUntil(() => !findPostmaster(cluster), PATIENTLY);
  }

  const restart = async () => expect(await lease.revive()).toBe(lease.url);

  // Obstacles are prepared transactions. What a killed process has written reaches the disk without fsync.
  await query('ALTER SYSTEM SET max_prepared_transactions = 5');
  await query('ALTER SYSTEM SET fsync = off');
  await crash();
  await restart();

  return {
    crash,
    restart,
    stop: () => lease.release(),

    async createDatabase(name: string, template = 'template0') {
      await query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
      // The embedded server's setting; an outside one lacks it.
      await query(`ALTER DATABASE ${name} SET client_connection_check_interval = 0`);
      return urlOf(name);
    },
  };
}
