import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import type { RetentionRun } from '@/lib/db/generated/client';
import { enqueue } from '@/lib/jobs/enqueue';
import { log } from '@/lib/log/log';
import { isRefusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { failureText } from '@/lib/work/failure-text';
import { throttledProgress } from '@/lib/work/progress';
import { applyRetention, isHeld, type RetentionReport } from './apply-retention';
import { checkPeriods, type RetentionSettings, retentionSettings } from './settings';

export type RetentionOutcome = Omit<RetentionRun, 'failure' | 'report'> & {
  failure: Text | null;
  report: RetentionReport | null;
};

async function addRun(db: Db, { actor, clock }: Context): Promise<number> {
  const { id } = await db.retentionRun.create({
    data: { status: 'queued', actor: actor.name, createdAt: clock.now() },
  });
  return id;
}

/** Saving it turned on also starts a run in the background. */
export function setRetention(db: Db, context: Context, settings: RetentionSettings): Promise<void> {
  return inTransaction(db, async (tx) => {
    checkPeriods(settings);
    await retentionSettings.set(tx, context, settings);
    if (settings.isOn) await enqueue(tx, 'apply-retention', { runId: await addRun(tx, context) });
  });
}

export async function findLatestRun(db: Db): Promise<RetentionOutcome | null> {
  return (await db.retentionRun.findFirst({ orderBy: { id: 'desc' } })) as RetentionOutcome | null;
}

/** The job. It follows the setting as it stands when it starts, so turning retention off stops a run that waits. */
export async function performRetentionRun(db: Database, clock: Clock, id: number): Promise<RetentionOutcome | null> {
  const settings = await retentionSettings.get(db);
  if (!settings.isOn) await db.retentionRun.deleteMany({ where: { id } });
  const [run] = await db.retentionRun.updateManyAndReturn({ where: { id }, data: { status: 'running' } });
  if (!run) return null;
  const showProgress = throttledProgress((progress) =>
    db.retentionRun.updateMany({ where: { id, status: 'running' }, data: { progress } }),
  );
  const outcome = await applyRetention(db, { actor: { name: run.actor }, clock }, settings, showProgress).then(
    (report) => ({ status: 'done' as const, progress: 100, report: toJson(report) }),
    (error: unknown) => {
      if (!isRefusal(error)) log.error({ err: error }, 'Retention could not be applied');
      return { status: 'failed' as const, failure: toJson(failureText(error)) };
    },
  );
  await db.retentionRun.updateMany({ where: { id }, data: outcome });
  await db.retentionRun.deleteMany({ where: { id: { lt: id } } });
  return { ...run, ...outcome } as unknown as RetentionOutcome;
}

/** For the daily steps and the command. Null while retention is off. */
export async function runRetention(db: Database, context: Context): Promise<RetentionOutcome | null> {
  if (!(await retentionSettings.get(db)).isOn) return null;
  return performRetentionRun(db, context.clock, await addRun(db, context));
}

/** What the last run had to leave, or 1 if it failed. */
export async function countHeldBack(db: Db): Promise<number> {
  const run = await findLatestRun(db);
  if (!run || !(await retentionSettings.get(db)).isOn) return 0;
  if (run.status === 'failed') return 1;
  return run.report ? [...run.report.months, ...run.report.subscribers].filter(isHeld).length : 0;
}
