import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { listWorkerShares } from '@/lib/billing/list-bill-runs';
import { migrate } from '@/lib/db/migrations/migrate';
import { withClient } from '@/lib/db/open-database';
import { launch } from '../launch';
import { type Books, findingsIn, readBooks } from './books';
import { PATIENTLY, placeObstacle } from './obstacle';
import { startServer } from './server';
import { seed, SUBSCRIBERS, TODAY, WORKS } from './works';

// Each starts several processes in turn.
vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

let server: Awaited<ReturnType<typeof startServer>>;
/** By the name of the work after which they were read. */
const undisturbed: Record<string, Books> = {};

beforeAll(async () => {
  server = await startServer();
  const seeded = await server.createDatabase('seeded');
  await migrate(seeded);
  await withClient(seeded, seed);
  const url = await server.createDatabase('undisturbed', 'seeded');
  for (const { name, fills, perform } of WORKS) {
    await withClient(url, perform);
    undisturbed[name] = await readBooks(url);
    expect(undisturbed[name][fills].length).toBeGreaterThan(20);
  }
});
afterAll(() => server.stop());

/** With no folder that it could write to. */
function start(url: string, args: string[]) {
  const settings = { IMPULS_DATA: '/dev/null/none', IMPULS_SECRET: 's'.repeat(32), IMPULS_TODAY: TODAY };
  return launch(args, { ...settings, DATABASE_URL: url });
}

async function expectUndisturbed(url: string, name: string) {
  expect(await readBooks(url)).toEqual(undisturbed[name]);
  expect(await findingsIn(url, TODAY)).toEqual([]);
}

describe('a command is killed, then loses its database, then is started twice at once', () => {
  let url: string;
  beforeAll(async () => void (url = await server.createDatabase('commands', 'seeded')));

  test.each(WORKS)('$name', async ({ name, command, obstacles }) => {
    const [args, before] = [await command(), await readBooks(url)];
    const run = () => {
      const running = start(url, args);
      onTestFinished(() => void running.child.kill('SIGKILL'));
      return running;
    };

    const obstacle = await placeObstacle(url, obstacles.command);
    const killed = run();
    const orphan = await obstacle.reached();
    await killed.stop('SIGKILL');
    await obstacle.orphanEnded(orphan);
    expect(await readBooks(url)).toEqual(before);

    const bereft = run();
    await obstacle.reached();
    await server.crash();
    expect(await bereft.ended).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('was lost') });
    await server.restart();
    expect(await readBooks(url)).toEqual(before);

    const twins = [run(), run()];
    await obstacle.waitedOnBy(2);
    await obstacle.remove();
    for (const { ended } of twins) expect(await ended).toMatchObject({ status: 0 });
    await expectUndisturbed(url, name);
  });
});

describe('of two workers, one is killed in a job, then both lose their database, and the job is queued twice', () => {
  let url: string;
  let workers: ReturnType<typeof start>[];
  beforeAll(async () => {
    url = await server.createDatabase('jobs', 'seeded');
    workers = [start(url, ['worker']), start(url, ['worker'])];
    for (const worker of workers) await worker.waitFor(/worker started/);
  });
  afterAll(() => Promise.all(workers.map((worker) => worker.stop())));

  const jobsLeft = () =>
    withClient(
      url,
      (db) => db.$queryRaw`
        SELECT task_identifier, last_error FROM graphile_worker.jobs
        WHERE task_identifier IN ('import-calls', 'bill-run', 'import-upload')`,
    );

  test.each(WORKS)('$name', async ({ name, queue, obstacles }) => {
    const obstacle = await placeObstacle(url, obstacles.job);
    await withClient(url, queue);
    const orphan = await obstacle.reached();
    process.kill(orphan.process, 'SIGKILL');
    await obstacle.orphanEnded(orphan);
    expect((await obstacle.reached()).process).not.toBe(orphan.process);

    await server.crash();
    await server.restart();
    await obstacle.reached();
    // The first run must be shared before a second can take a worker's place.
    if (name === 'a bill run') await obstacle.waitedOnBy(2);
    await withClient(url, queue);
    await obstacle.remove();

    await expect.poll(jobsLeft, PATIENTLY).toEqual([]);
    await expectUndisturbed(url, name);
  });

  test('every job ended as done, and both workers issued a part of the first bill run, with no gap', () =>
    withClient(url, async (db) => {
      const rows = await Promise.all([db.callImport.findMany(), db.billRun.findMany(), db.upload.findMany()]);
      expect(rows.flat().map(({ status }) => status)).toEqual(Array(6).fill('done'));
      expect(await db.storedFile.count()).toBe(0);

      const pidsOf = ({ output }) => [...output.stderr.matchAll(/"pid":(\d+)/g)].map(([, pid]) => pid);
      const shares = (await listWorkerShares(db, 1)).filter(({ documents }) => documents > 0);
      const tookPart = (worker) => shares.some((share) => pidsOf(worker).includes(share.worker.split(':').at(-1)));
      expect(workers.map(tookPart)).toEqual([true, true]);
      const documents = await db.document.findMany({ orderBy: { subscriberId: 'asc' } });
      expect(documents.map(({ sequence }) => sequence)).toEqual(Array.from({ length: SUBSCRIBERS }, (_, at) => at + 1));
    }));

  test('a worker stops cleanly, and its log is JSON lines that name its jobs', async () => {
    const ends = await Promise.all(workers.map((worker) => worker.stop()));
    expect(ends.map(({ status }) => status)).toEqual([0, 0]);
    const lines = ends.flatMap(({ stderr }) => stderr.trim().split('\n'));
    expect(lines.filter((line) => !line.startsWith('{'))).toEqual([]);
    expect(lines.filter((line) => /deadlock|40P01/.test(line))).toEqual([]);
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ msg: 'job done', task: 'bill-run', ms: expect.any(Number) }),
    );
  });
});
