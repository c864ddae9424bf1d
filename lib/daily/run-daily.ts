import type { Context } from '@/lib/audit/context';
import type { Clock } from '@/lib/calendar/clock';
import type { Database } from '@/lib/db/client';
import { toDbDate, toJson } from '@/lib/db/columns';
import { log } from '@/lib/log/log';
import { isGoing } from '@/lib/privacy/retention/apply-retention';
import { runRetention } from '@/lib/privacy/retention/retention-runs';
import { isRefusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { failureText } from '@/lib/work/failure-text';
import { DAILY_STEPS } from './steps';
import { sweepUploads } from './sweep-uploads';

export interface StepReport {
  id: string;
  name: Text;
  done: number;
  /** Without a subscriber where the whole step failed. */
  failures: { subscriberId?: number; subscriber?: string; reason: Text }[];
}

/** No report while it is off. What it holds back is no failure: the home page lists that. */
async function retentionStep(db: Database, context: Context): Promise<StepReport[]> {
  const run = await runRetention(db, context);
  if (!run) return [];
  const done = run.report ? [...run.report.months, ...run.report.subscribers].filter(isGoing).length : 0;
  const name = { en: 'Months purged and subscribers anonymised', pl: 'Usunięte miesiące i zanonimizowani abonenci' };
  return [{ id: 'retention', name, done, failures: run.failure ? [{ reason: run.failure }] : [] }];
}

/** Does all that is due today. One subscriber's fault is reported, and stops no other. */
export async function runDaily(db: Database, context: Context): Promise<StepReport[]> {
  const today = context.clock.today();
  const reports: StepReport[] = [];
  for (const step of DAILY_STEPS) {
    const report: StepReport = { id: step.id, name: step.name, done: 0, failures: [] };
    for (const subscriberId of await step.find(db, today)) {
      try {
        report.done += await step.run(db, context, subscriberId);
      } catch (error) {
        const { ref } = await db.subscriber.findUniqueOrThrow({ where: { id: subscriberId } });
        if (!isRefusal(error)) log.error({ err: error, subscriberId, step: step.id }, 'A daily step failed');
        report.failures.push({ subscriberId, subscriber: ref, reason: failureText(error) });
      }
    }
    reports.push(report);
  }
  reports.push(...(await retentionStep(db, context)));
  await sweepUploads(db);
  const run = { date: toDbDate(today), steps: toJson(reports) };
  await db.dailyRun.upsert({ where: { date: run.date }, create: run, update: run });
  return reports;
}

/** The job. The queue's schedule is in UTC, so it asks every hour, and this answers once a Warsaw day. */
export async function runDailyOnce(db: Database, clock: Clock): Promise<void> {
  if (await db.dailyRun.findUnique({ where: { date: toDbDate(clock.today()) } })) return;
  await runDaily(db, { actor: { name: 'Impuls' }, clock });
}
