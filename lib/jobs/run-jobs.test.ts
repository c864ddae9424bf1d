import { expect, it, onTestFinished, vi } from 'vitest';
import { inTransaction } from '@/lib/db/client';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { freshDatabase } from '@/test/database';
import { releaseAbandonedJobs } from './abandoned-jobs';
import { enqueue, enqueueLater } from './enqueue';
import { runJobs } from './run-jobs';

vi.hoisted(() => vi.stubEnv('IMPULS_LOG', 'silent'));

const PATIENTLY = { timeout: 120_000 };

function work(url: string, onBillRun: () => Promise<void> = async () => {}) {
  const seen: unknown[] = [];
  const stop = new AbortController();
  const task = (payload: unknown) => (seen.push(payload), onBillRun());
  const running = runJobs(url, { 'bill-run': task }, stop.signal);
  onTestFinished(() => (stop.abort(), running));
  return seen;
}

it('runs a job only if its transaction committed', async () => {
  const db = await freshDatabase();
  const undone = inTransaction(db, async (tx) => {
    await enqueue(tx, 'bill-run', { billRunId: 1 });
    throw new Error('undone');
  });
  await expect(undone).rejects.toThrow('undone');
  await inTransaction(db, (tx) => enqueue(tx, 'bill-run', { billRunId: 2 }));

  const seen = work(db.url);
  await expect.poll(() => db.$queryRaw`SELECT id FROM graphile_worker.jobs`, PATIENTLY).toEqual([]);
  expect(seen).toEqual([{ billRunId: 2 }]);
});

it('asks for the daily steps when it starts', async () => {
  const db = await freshDatabase();
  const daily = vi.fn();
  const stop = new AbortController();
  const running = runJobs(db.url, { daily }, stop.signal);
  onTestFinished(() => (stop.abort(), running));
  await expect.poll(() => daily.mock.calls.length, PATIENTLY).toBeGreaterThan(0);
});

it('takes over the job of a worker that died', async () => {
  const db = await freshDatabase();
  await enqueue(db, 'bill-run', { billRunId: 1 });
  await db.$executeRaw`UPDATE graphile_worker._private_jobs SET locked_by = 'pool-dead', locked_at = now()`;
  const seen = work(db.url);
  await expect.poll(() => seen, PATIENTLY).toEqual([{ billRunId: 1 }]);
});

it('leaves a living worker its job', async () => {
  const db = await freshDatabase();
  await enqueue(db, 'bill-run', { billRunId: 1 });
  let finish = () => {};
  const seen = work(db.url, () => new Promise((resolve) => (finish = resolve)));
  await expect.poll(() => seen.length, PATIENTLY).toBe(1);
  const released = await withPlainConnection(db.url, (client) => releaseAbandonedJobs(client, ['pool-other']));
  finish();
  expect(released).toEqual([]);
});

/** A task that ends only with the test. */
function endless() {
  let finish = () => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  return { task: vi.fn(() => finished), finish };
}

it('sends mail and KSeF files while long jobs hold every other place', async () => {
  const db = await freshDatabase();
  const [long, send, stop] = [endless(), vi.fn(), new AbortController()];
  for (let uploadId = 1; uploadId <= 5; uploadId++) await enqueue(db, 'import-upload', { uploadId });
  const running = runJobs(db.url, { 'import-upload': long.task, 'send-mail': send, 'send-to-ksef': send }, stop.signal);
  onTestFinished(() => (stop.abort(), long.finish(), running));
  await expect.poll(() => long.task.mock.calls.length, PATIENTLY).toBe(3);

  await enqueue(db, 'send-mail', {});
  await enqueue(db, 'send-to-ksef', {});
  await expect.poll(() => send.mock.calls.length, PATIENTLY).toBe(2);
  expect(long.task).toHaveBeenCalledTimes(3);
});

it('never has two workers in the daily steps at once', async () => {
  const db = await freshDatabase();
  const [daily, later, stop] = [endless(), vi.fn(), new AbortController()];
  const tasks = { daily: daily.task, 'daily-now': daily.task, 'check-books': later };
  const running = Promise.all([runJobs(db.url, tasks, stop.signal), runJobs(db.url, tasks, stop.signal)]);
  onTestFinished(async () => void (stop.abort(), daily.finish(), await running));
  await expect.poll(() => daily.task.mock.calls.length, PATIENTLY).toBeGreaterThan(0);

  await enqueue(db, 'daily-now', { actor: { name: 'test' } });
  // Jobs are taken in order, so the one before has been passed over when this one runs.
  await enqueue(db, 'check-books', { checkRunId: 1 });
  await expect.poll(() => later.mock.calls.length, PATIENTLY).toBe(1);
  expect(
    await db.$queryRaw`SELECT queue_name FROM graphile_worker.jobs WHERE locked_by IS NOT NULL
    AND task_identifier <> 'check-books'`,
  ).toEqual([{ queue_name: 'daily' }]);
});

it('keeps a job whose forerunner under the same key is being taken at that moment', async () => {
  const db = await freshDatabase();
  await enqueueLater(db, 'send-mail', {}, 0);
  await withPlainConnection(db.url, async (worker) => {
    await worker.query(`BEGIN; UPDATE graphile_worker._private_jobs SET locked_by = 'pool-1', locked_at = now()`);
    const adding = enqueueLater(db, 'send-mail', {}, 0);
    const blocked = () =>
      db.$queryRaw`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await expect.poll(blocked, PATIENTLY).toHaveLength(1);
    await worker.query('COMMIT');
    await adding;
  });
  expect(await db.$queryRaw`SELECT key FROM graphile_worker.jobs WHERE locked_by IS NULL`).toEqual([
    { key: 'send-mail' },
  ]);
});
