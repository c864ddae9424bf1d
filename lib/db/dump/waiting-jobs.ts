// Jobs travel as the arguments of the queue's own add_job, so a backup does not depend on the queue's tables.

export const WAITING_JOBS = `
  SELECT task_identifier, payload, queue_name, job.run_at, job.max_attempts, job.key, job.priority, job.flags
  FROM graphile_worker._private_jobs job JOIN graphile_worker.jobs listed USING (id)
  WHERE job.attempts < job.max_attempts OR job.locked_at IS NOT NULL ORDER BY id`;

export const JOBS_TABLE = 'restored_jobs';

export const CREATE_JOBS_TABLE = `
  CREATE TEMPORARY TABLE ${JOBS_TABLE} (
    task text, payload json, queue text, run_at timestamptz, max_attempts int, key text, priority int, flags jsonb
  ) ON COMMIT DROP`;

export const QUEUE_RESTORED_JOBS = `
  SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs));
  SELECT count(graphile_worker.add_job(task, payload, queue, run_at, max_attempts, key, priority,
    nullif(ARRAY(SELECT jsonb_object_keys(flags)), '{}')))
  FROM ${JOBS_TABLE}`;
