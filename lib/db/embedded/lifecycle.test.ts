import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { commandLineOf } from '@/lib/processes/running';
import { temporaryFolder } from '@/test/folders';
import { launch } from '@/test/launch';
import { withPlainConnection } from '../plain-connection';
import { embeddedPaths, leaseEmbedded } from './lease';
import { findPostmaster } from './postmaster';

const PATIENTLY = { timeout: 120_000, interval: 50 };

const query = (url: string, sql: string) => withPlainConnection(url, async (client) => (await client.query(sql)).rows);
const serverOf = (data: string) => findPostmaster(embeddedPaths(data).cluster);
const isRunning = (pid: number) => commandLineOf(pid) !== '';

/** Another process that holds a lease until it is stopped. */
async function startWorker(data: string) {
  const worker = launch(['worker'], { IMPULS_DATA: data });
  onTestFinished(async () => void (await worker.stop()));
  const [, jobsPid] = await worker.waitFor(/"pid":(\d+).*worker started/);
  return { ...worker, jobsPid: Number(jobsPid) };
}

async function withLease(data: string, sql: string) {
  const lease = await leaseEmbedded(data);
  return query(lease.url, sql).finally(lease.release);
}

describe('the embedded database', () => {
  it('keeps its data under a private folder with spaces in its name, and sorts in Polish', async () => {
    const data = temporaryFolder('zażółć "a b" $HOME');
    expect(statSync(data).mode & 0o777).toBe(0o700);
    await withLease(data, `CREATE TABLE towns AS SELECT unnest('{Żary,Łódź,Zabrze,Lublin,Mielec}'::text[]) AS name`);
    expect(serverOf(data)).toBeUndefined();
    const towns = await withLease(data, 'SELECT name FROM towns ORDER BY name');
    expect(towns.map(({ name }) => name)).toEqual(['Lublin', 'Łódź', 'Mielec', 'Zabrze', 'Żary']);
  });

  it('runs on the programs that IMPULS_POSTGRES names, and passes on their complaint', async () => {
    const programs = mkdtempSync(path.join(tmpdir(), 'impuls-programs-'));
    onTestFinished(() => rmSync(programs, { recursive: true }));
    chmodSync(programs, 0o755);
    for (const name of ['initdb', 'postgres']) {
      writeFileSync(path.join(programs, name), `#!/bin/sh\necho "this ${name} has no ICU" >&2\nexit 1\n`, {
        mode: 0o755,
      });
    }
    const { status, stderr } = await launch(['check'], { IMPULS_DATA: temporaryFolder(), IMPULS_POSTGRES: programs })
      .ended;
    expect(stderr).toContain('this initdb has no ICU');
    expect(status).toBe(1);
  });

  it('listens on loopback only, behind a password that only its owner can read', async () => {
    const data = temporaryFolder();
    const lease = await leaseEmbedded(data);
    onTestFinished(lease.release);
    expect(await query(lease.url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
    expect(statSync(embeddedPaths(data).password).mode & 0o777).toBe(0o600);
    const guessed = Object.assign(new URL(lease.url), { password: 'postgres' }).href;
    await expect(query(guessed, 'SELECT 1')).rejects.toThrow('password authentication failed');
  });

  it('is started once by processes that come together, and stopped by the last to leave', async () => {
    const data = temporaryFolder();
    const workers = await Promise.all([1, 2, 3].map(() => startWorker(data)));
    const { pid } = serverOf(data)!;
    expect(readFileSync(embeddedPaths(data).log, 'utf8').match(/ready to accept connections/g)).toHaveLength(1);

    expect((await workers[0].stop('SIGINT')).status).toBe(0);
    expect((await workers[1].stop('SIGHUP')).status).toBe(0);
    expect(isRunning(pid)).toBe(true);
    expect((await workers[2].stop('SIGTERM')).status).toBe(0);
    expect([pid, ...workers.map(({ jobsPid }) => jobsPid)].filter(isRunning)).toEqual([]);
  });

  it('is taken over, and then stopped, after its only user was killed', async () => {
    const data = temporaryFolder();
    const worker = await startWorker(data);
    const { pid } = serverOf(data)!;
    await worker.stop('SIGKILL');
    await expect.poll(() => isRunning(worker.jobsPid), PATIENTLY).toBe(false);

    const lease = await leaseEmbedded(data);
    expect(serverOf(data)?.pid).toBe(pid);
    await lease.release();
    expect(isRunning(pid)).toBe(false);
  });

  it('comes back with what was committed after it was killed under a running service', async () => {
    const data = temporaryFolder();
    const worker = await startWorker(data);
    await withLease(data, 'CREATE TABLE kept AS SELECT 7 AS value');
    const killed = serverOf(data)!;
    process.kill(killed.pid, 'SIGKILL');

    await worker.waitFor(/the worker ended[^]*worker started/);
    expect(serverOf(data)).toMatchObject({ port: killed.port, ready: true });
    expect(await withLease(data, 'SELECT value FROM kept')).toEqual([{ value: 7 }]);
    expect((await worker.stop()).status).toBe(0);
    expect(serverOf(data)).toBeUndefined();
  });

  it('is not fooled by process ids that others have since been given', async () => {
    const data = temporaryFolder();
    await withLease(data, 'SELECT 1');
    const { cluster, lock, leases } = embeddedPaths(data);
    writeFileSync(path.join(cluster, 'postmaster.pid'), `${process.pid}\n${cluster}\n0\n1\n\n\n\nready\n`);
    for (const folder of [lock, leases]) writeFileSync(path.join(folder, `${process.pid}-0-old`), '');

    expect(await withLease(data, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
    expect([serverOf(data), readdirSync(lock), readdirSync(leases)]).toEqual([undefined, [], []]);
  });

  it('starts over when its creation was cut short', async () => {
    const data = temporaryFolder();
    const draft = `${embeddedPaths(data).cluster}.draft-abc`;
    mkdirSync(draft, { recursive: true });
    writeFileSync(path.join(draft, 'PG_VERSION'), '18');
    expect(await withLease(data, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
    expect(existsSync(draft)).toBe(false);
  });

  it('leaves nothing running when a signal comes during its creation', async () => {
    const data = temporaryFolder();
    const worker = launch(['worker'], { IMPULS_DATA: data });
    await expect.poll(() => existsSync(embeddedPaths(data).leases), PATIENTLY).toBe(true);
    await worker.stop();
    expect([serverOf(data), readdirSync(embeddedPaths(data).leases)]).toEqual([undefined, []]);
  });

  it("passes on PostgreSQL's own words when it cannot start", async () => {
    const data = temporaryFolder();
    await withLease(data, 'SELECT 1');
    writeFileSync(path.join(embeddedPaths(data).cluster, 'PG_VERSION'), '99\n');
    await expect(leaseEmbedded(data)).rejects.toThrow(/did not start:[^]*incompatible with server/);
  });
});
