import { type Command, Option } from 'commander';
import { environmentClock } from '@/lib/config/environment';
import { checkSecret } from '@/lib/db/check-secret';
import { withClient, withDatabaseServer } from '@/lib/db/open-database';
import { log } from '@/lib/log/log';
import { makeRoomForPages } from '@/lib/processes/bulk-work';
import { onShutdown } from '@/lib/processes/shutdown';
import { watchDatabase } from '@/lib/server/watch-database';
import { startWorkerProcess } from '@/lib/worker/worker-process';
import { EXIT } from '../run';

function supervise(isNew?: boolean): Promise<never> {
  environmentClock();
  return withDatabaseServer(async (database) => {
    await withClient(database.url, (db) => checkSecret(db, { isNew }));
    const stopWorker = startWorkerProcess(database.applicationUrl);
    return watchDatabase(database).finally(stopWorker);
  });
}

async function work(): Promise<void> {
  // The supervisor was killed, so nobody is left to stop this process.
  if (process.connected === false) process.exit(EXIT.failed);
  process.on('disconnect', () => process.exit(EXIT.failed));
  // How this process fails, and what the queue prints then, belongs in the log.
  console.error = console.trace = (first: unknown) => log.error({ err: first }, 'the worker met an error');

  await withDatabaseServer(({ url }) =>
    withClient(url, async (db) => {
      makeRoomForPages();
      // Loaded only now, so that trying again and again while the database is down costs little.
      const [{ runJobs }, { taskList }] = await Promise.all([
        import('@/lib/jobs/run-jobs'),
        import('@/lib/worker/tasks'),
      ]);
      const stop = new AbortController();
      const running = runJobs(url, taskList(db, environmentClock()), stop.signal);
      onShutdown(async () => {
        stop.abort();
        await running.catch(() => {});
      });
      return running;
    }),
  );
}

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('run background jobs only, with no pages')
    .option('--new-secret', 'make this IMPULS_SECRET the one that the database expects')
    .addOption(new Option('--supervised', 'be the process that `serve` or `worker` starts for the jobs').hideHelp())
    .action(({ supervised, newSecret }: { supervised?: boolean; newSecret?: boolean }) =>
      supervised ? work() : supervise(newSecret),
    );
}
