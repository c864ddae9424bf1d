import type { Actor } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';

/** Every background task, with what it is given. `tasks.ts` says what each one does. */
export interface Payloads {
  'import-calls': { importId: number };
  'undo-import': { importId: number; actor: Actor };
  'watch-folders': object;
  'import-upload': { uploadId: number };
  'import-networks': { importId: number; actor: Actor };
  'bill-run': { billRunId: number };
  'bill-preview': { previewId: number };
  rerating: { reratingId: number; actor: Actor };
  'tariff-impact': { impactId: number };
  'lift-blocks': { subscriberIds: number[]; actor: Actor };
  'send-mail': object;
  'offer-reset': { email: string; origin: string };
  'send-link': { tokenHash: string };
  'make-download': { downloadId: number };
  'print-letters': { printoutId: number };
  'lift-limits': { subscriberIds: number[]; actor: Actor };
  'check-books': { checkRunId: number };
  'apply-retention': { runId: number };
  daily: object;
  'send-to-ksef': object;
  'daily-now': { actor: Actor };
}

/** The jobs of one queue run one at a time, on however many workers. Waiting imports thus take no worker's place. */
const QUEUES: Partial<Record<keyof Payloads, string>> = {
  'import-calls': 'calls',
  'undo-import': 'calls',
  daily: 'daily',
  'daily-now': 'daily',
  'send-to-ksef': 'ksef',
};

/** Given a transaction, the job exists only if that commits. A job may be run more than once. */
export async function enqueue<Task extends keyof Payloads>(db: Db, task: Task, payload: Payloads[Task]): Promise<void> {
  await db.$executeRaw`
    SELECT graphile_worker.add_job(${task}, ${JSON.stringify(payload)}::json, queue_name := ${QUEUES[task] ?? null}::text)`;
}

/** Runs after a pause. Of the jobs that wait under one key, only the newest is kept. */
export async function enqueueLater<Task extends keyof Payloads>(
  db: Db,
  task: Task,
  payload: Payloads[Task],
  seconds: number,
  key: string = task,
): Promise<void> {
  const [job] = await db.$queryRaw<{ isAdded: boolean }[]>`
    SELECT id IS NOT NULL AS "isAdded" FROM graphile_worker.add_job(${task}, ${JSON.stringify(payload)}::json,
      queue_name := ${QUEUES[task] ?? null}::text, job_key := ${key},
      run_at := clock_timestamp() + make_interval(secs => ${seconds}::float))`;
  // The queue silently adds nothing if a worker takes the earlier job at this very moment.
  if (!job?.isAdded) await enqueueLater(db, task, payload, seconds, key);
}

/** Whether a job of this task has failed and is still being tried again. */
export async function isRetrying(db: Db, task: keyof Payloads): Promise<boolean> {
  const rows = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM graphile_worker.jobs
    WHERE task_identifier = ${task} AND last_error IS NOT NULL AND attempts < max_attempts LIMIT 1`;
  return rows.length > 0;
}
