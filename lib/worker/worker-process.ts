import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '@/lib/config/package-path';
import { log } from '@/lib/log/log';
import { isShuttingDown, onShutdown } from '@/lib/processes/shutdown';

const RESTART_AFTER_MS = 2_000;
const FINISH_JOBS_MS = 10_000;

/**
 * Jobs get a process of their own, so that a long import never holds up a page. It is replaced when it dies.
 * Returns the way to stop it. A job that is cut short is rolled back, and the next worker runs it again.
 */
export function startWorkerProcess(databaseUrl: string): () => Promise<void> {
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  let child: ChildProcess | undefined;
  let restart: NodeJS.Timeout | undefined;
  let isStopping = false;

  function start(): void {
    child = fork(packagePath('bin', 'impuls.js'), ['worker', '--supervised'], { env, stdio: ['ignore', 2, 2, 'ipc'] });
    child.once('exit', (status, signal) => {
      child = undefined;
      if (isStopping || isShuttingDown()) return;
      log.error({ status, signal }, 'the worker ended; starting another');
      restart = setTimeout(start, RESTART_AFTER_MS);
    });
  }

  start();
  return onShutdown(async () => {
    isStopping = true;
    clearTimeout(restart);
    if (!child) return;
    const deadline = setTimeout(() => child?.kill('SIGKILL'), FINISH_JOBS_MS);
    child.kill();
    await once(child, 'exit');
    clearTimeout(deadline);
  });
}
