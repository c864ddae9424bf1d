import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { run, type Runner, type TaskList, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { sessionPool } from '@/lib/db/session';
import { log } from '@/lib/log/log';
import { holdName, releaseAbandonedJobs } from './abandoned-jobs';
import { type Lane, lanesOf } from './lanes';
import { logged, queueLogger } from './log-jobs';

const SWEEP_EVERY_MS = 2_000;
const HOURLY_CHECK = '5 * * * * daily ?jobKey=daily&queue=daily';

function openPool(url: string, lanes: Lane[]): pg.Pool {
  // Each lane keeps one to listen on.
  const pool = sessionPool(url, { max: lanes.length + 2 });
  // The sweep reports a lost database; unheard, these events would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return pool;
}

async function startLane(pgPool: pg.Pool, keeper: pg.Client, lane: Lane): Promise<{ runner: Runner; name: string }> {
  const events: WorkerEvents = new EventEmitter();
  const named = new Promise<string>((resolve, reject) => {
    events.once('pool:create', ({ workerPool: { id } }) => void holdName(keeper, id).then(() => resolve(id), reject));
  });
  const runner = await run({
    pgPool,
    taskList: logged(lane.tasks),
    crontab: lane.tasks.daily ? HOURLY_CHECK : '',
    concurrency: lane.jobsAtOnce,
    noHandleSignals: true,
    events,
    logger: queueLogger,
    // Asked before every fetch, so no job is taken under a name that is not held yet.
    forbiddenFlags: () => named.then(() => null),
  });
  // A server that was off at the turn of the day catches up when it starts.
  if (lane.tasks.daily) await runner.addJob('daily', {}, { jobKey: 'daily', queueName: 'daily' });
  return { runner, name: await named };
}

/**
 * Works the queue until `stop` is aborted, then finishes the jobs in hand. It fails at once if the database is lost,
 * since others will then take over its jobs; the caller should end the process.
 */
export function runJobs(url: string, taskList: TaskList, stop: AbortSignal): Promise<void> {
  return withPlainConnection(url, async (keeper) => {
    // It speaks at every sweep, so a silence this long means that the process is frozen.
    await keeper.query(`SET idle_session_timeout = '15min'`);
    const lanes = lanesOf(taskList);
    const pool = openPool(url, lanes);
    const started: Awaited<ReturnType<typeof startLane>>[] = [];
    for (const lane of lanes) started.push(await startLane(pool, keeper, lane));
    log.info('worker started');

    async function sweep(): Promise<void> {
      while (!stop.aborted) {
        const dead = await releaseAbandonedJobs(
          keeper,
          started.map(({ name }) => name),
        );
        if (dead.length > 0) log.warn({ workers: dead }, 'released the jobs of workers that died');
        await sleep(SWEEP_EVERY_MS, undefined, { signal: stop }).catch(() => {});
      }
      await Promise.all(started.map(({ runner }) => runner.stop()));
    }
    await Promise.all([sweep(), ...started.map(({ runner }) => runner.promise)]);
    await pool.end();
    log.info('worker stopped');
  });
}
