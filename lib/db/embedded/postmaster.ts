import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { commandLineOf } from '@/lib/processes/running';
import { refuseToStart, spawnProgram } from './programs';

const POLL_MS = 10;
const RETRY_FOR_MS = 60_000;
const LARGEST_LOG = 5_000_000;
/** The sessions of a killed server take a moment to notice; a free port can be taken before it is used. */
const PASSING_FAILURE = /shared memory block .* is still in use|Address already in use/;

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  shared_buffers: '256MB',
  work_mem: '32MB',
  max_wal_size: '2GB',
  log_checkpoints: 'off',
  // A failed statement, its message and its details quote rows; Impuls logs such errors itself, without the data.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_parameter_max_length: '0',
  // Without it, a killed command's query runs to its end and holds its locks until then.
  client_connection_check_interval: '1s',
};

export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

const pidFile = (cluster: string) => path.join(cluster, 'postmaster.pid');

/** Stands in the server's command line. It differs for a copy of the folder, and survives a rename. */
function markOf(cluster: string): string {
  return `cluster_name=impuls-${fs.statSync(cluster, { bigint: true }).ino}-db`;
}

/** The pid file alone is not trusted: after a crash, its number may belong to any process. */
export function findPostmaster(cluster: string): Postmaster | undefined {
  let lines;
  try {
    lines = fs.readFileSync(pidFile(cluster), 'utf8').split('\n');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  const pid = Number(lines[0]);
  if (!commandLineOf(pid).includes(markOf(cluster))) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

async function freePort(preferred: number, retries = 0): Promise<number> {
  const probe = createServer().listen(preferred, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    if (retries === 0) return freePort(0);
    await sleep(50);
    return freePort(preferred, retries - 1);
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** After a crash, processes that are still running find the server where it was. */
function lastPort(cluster: string): number {
  const file = path.join(cluster, 'postmaster.opts');
  return Number((fs.existsSync(file) && /"port=(\d+)"/.exec(fs.readFileSync(file, 'utf8'))?.[1]) || 0);
}

/** Returns what the server said if it gave up. */
async function launch(cluster: string, logFile: string): Promise<string | undefined> {
  // A killed server takes a moment to let go of its port, where running processes will look for it.
  const retries = fs.existsSync(pidFile(cluster)) ? 60 : 0;
  // PostgreSQL still sees a live server, or its sessions, by their shared memory.
  fs.rmSync(pidFile(cluster), { force: true });
  const settings = Object.entries({ ...SETTINGS, port: await freePort(lastPort(cluster), retries) });
  const args = [markOf(cluster), ...settings.map((pair) => pair.join('='))].flatMap((setting) => ['-c', setting]);

  const log = fs.openSync(logFile, 'a', 0o600);
  if (fs.fstatSync(log).size > LARGEST_LOG) fs.ftruncateSync(log);
  const logStart = fs.fstatSync(log).size;
  const child = spawnProgram('postgres', args, cluster, ['ignore', log, log]);
  fs.closeSync(log);
  await once(child, 'spawn');
  child.unref();

  while (!findPostmaster(cluster)?.ready) {
    if (child.exitCode !== null || child.signalCode !== null) {
      return fs.readFileSync(logFile).subarray(logStart).toString();
    }
    await sleep(POLL_MS);
  }
  return undefined;
}

/** Starts the server unless it runs. The caller holds the lock. */
export async function ensurePostmaster(cluster: string, logFile: string): Promise<Postmaster> {
  const giveUpAt = Date.now() + RETRY_FOR_MS;
  for (;;) {
    const found = findPostmaster(cluster);
    if (found?.ready) return found;
    if (found) {
      // Whoever began to start or stop it was killed; it finishes by itself.
      await sleep(POLL_MS);
      continue;
    }
    const complaint = await launch(cluster, logFile);
    if (complaint === undefined) continue;
    if (!PASSING_FAILURE.test(complaint) || Date.now() > giveUpAt) refuseToStart(complaint);
    await sleep(200);
  }
}

/** The caller holds the lock. */
export async function stopPostmaster(cluster: string): Promise<void> {
  const found = findPostmaster(cluster);
  if (!found) return;
  process.kill(found.pid, 'SIGINT');
  while (commandLineOf(found.pid) !== '') await sleep(POLL_MS);
  // One more turn, in which Node reaps the server if it is our child.
  await sleep(POLL_MS);
}
