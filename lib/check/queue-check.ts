import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { enqueue } from '@/lib/jobs/enqueue';
import { log } from '@/lib/log/log';
import { failedWith } from '@/lib/work/failure-text';
import { throttledProgress } from '@/lib/work/progress';
import { checkBooks } from './check-books';
import type { KeptResult } from './find-latest-check';

/** Of each check. The command prints them all. */
const FINDINGS_KEPT = 100;

export function queueCheck(db: Db, { actor, clock }: Context): Promise<void> {
  return inTransaction(db, async (tx) => {
    if (await tx.checkRun.findFirst({ where: { status: 'queued' } })) return;
    const { id } = await tx.checkRun.create({ data: { status: 'queued', actor: actor.name, createdAt: clock.now() } });
    await enqueue(tx, 'check-books', { checkRunId: id });
  });
}

/** The job. */
export async function runQueuedCheck(db: Database, clock: Clock, id: number): Promise<void> {
  await db.checkRun.update({ where: { id }, data: { status: 'running' } });
  const showProgress = throttledProgress((progress) =>
    db.checkRun.updateMany({ where: { id, status: 'running' }, data: { progress } }),
  );
  try {
    const results = (await checkBooks(db, clock.today(), showProgress)).map(({ findings, ...check }): KeptResult => {
      return { ...check, count: findings.length, findings: findings.slice(0, FINDINGS_KEPT) };
    });
    const findings = results.reduce((total, { count }) => total + count, 0);
    await db.checkRun.update({
      where: { id },
      data: { status: 'done', progress: 100, results: toJson(results), findings },
    });
  } catch (error) {
    log.error({ err: error }, 'The books could not be checked');
    await db.checkRun.update({ where: { id }, data: failedWith(error) });
  }
}
