import { Logger, type Task, type TaskList } from 'graphile-worker';
import { log } from '@/lib/log/log';
import { redactError } from '@/lib/log/redact';

const LEVELS = { error: 'error', warning: 'warn', info: 'debug', debug: 'debug' } as const;

/** The queue's own troubles. How a job ended is told by `logged`, in fields rather than in a sentence. */
export const queueLogger = new Logger(() => (level, message, meta) => {
  if (!meta?.success && !meta?.failure) log[LEVELS[level]](message);
});

function loggedTask(task: Task | undefined): Task {
  return async (payload, helpers) => {
    const { id, task_identifier: name, attempts } = helpers.job;
    const [job, start] = [{ task: name, job: id, attempt: attempts }, performance.now()];
    const elapsed = () => Math.round(performance.now() - start);
    log.debug(job, 'job started');
    try {
      await task?.(payload, helpers);
      log.info({ ...job, ms: elapsed() }, 'job done');
    } catch (error) {
      log.error({ ...job, ms: elapsed(), err: error }, 'job failed');
      // The queue stores the message.
      throw redactError(error);
    }
  };
}

/** The same tasks, each writing a line when it ends. A payload is never logged. */
export function logged(tasks: TaskList): TaskList {
  return Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, loggedTask(task)]));
}
