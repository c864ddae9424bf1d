import type { TaskList } from 'graphile-worker';
import { offerReset } from '@/lib/auth/links/request-reset';
import { sendLink } from '@/lib/auth/links/send-link';
import { performPreview } from '@/lib/billing/close/preview-bill';
import { performRerating } from '@/lib/billing/rerating/run-rerating';
import { runQueuedBill } from '@/lib/billing/share-bill-run';
import type { Clock } from '@/lib/calendar/clock';
import { runQueuedImport } from '@/lib/call-imports/queue-import';
import { runQueuedUndo } from '@/lib/call-imports/undo/queue-undo';
import { keepWatching, watchFolders } from '@/lib/call-imports/watched/watch-folders';
import { runQueuedCheck } from '@/lib/check/queue-check';
import { runDaily, runDailyOnce } from '@/lib/daily/run-daily';
import type { Database } from '@/lib/db/client';
import { makePrintout } from '@/lib/delivery/make-printout';
import { sendWaitingMail } from '@/lib/delivery/send-waiting-mail';
import { makeDownload } from '@/lib/downloads/make-download';
import { liftBlocksIfPaid } from '@/lib/dunning/lift-blocks';
import type { Payloads } from '@/lib/jobs/enqueue';
import { sendToKsef } from '@/lib/ksef/sender/run-sender';
import { endOccasionsOver } from '@/lib/limits/end-occasions';
import { runNetworkImport } from '@/lib/networks/queue-network-import';
import { performRetentionRun } from '@/lib/privacy/retention/retention-runs';
import { performImpact } from '@/lib/tariff-drafts/impact/run-impact';
import { importUpload } from '@/lib/uploads/import-upload';

export function taskList(db: Database, clock: Clock): TaskList {
  const tasks: { [Task in keyof Payloads]: (payload: Payloads[Task]) => Promise<void> } = {
    'import-calls': ({ importId }) => runQueuedImport(db, clock, importId),
    'import-upload': ({ uploadId }) => importUpload(db, clock, uploadId),
    'import-networks': ({ importId, actor }) => runNetworkImport(db, { actor, clock }, importId),
    'undo-import': ({ importId, actor }) => runQueuedUndo(db, { actor, clock }, importId),
    'watch-folders': () => keepWatching(db).then(() => watchFolders(db, clock)),
    'bill-run': ({ billRunId }) => runQueuedBill(db, clock, billRunId),
    'bill-preview': ({ previewId }) => performPreview(db, clock, previewId),
    rerating: ({ reratingId, actor }) => performRerating(db, { actor, clock }, reratingId),
    'tariff-impact': ({ impactId }) => performImpact(db, impactId),
    'lift-blocks': ({ subscriberIds, actor }) => liftBlocksIfPaid(db, { actor, clock }, subscriberIds),
    'send-mail': () => sendWaitingMail(db, clock),
    'offer-reset': (request) => offerReset(db, clock, request),
    'send-link': ({ tokenHash }) => sendLink(db, clock, tokenHash),
    'make-download': ({ downloadId }) => makeDownload(db, clock, downloadId),
    'print-letters': ({ printoutId }) => makePrintout(db, clock, printoutId),
    'lift-limits': async ({ subscriberIds, actor }) =>
      void (await endOccasionsOver(db, { actor, clock }, subscriberIds)),
    'check-books': ({ checkRunId }) => runQueuedCheck(db, clock, checkRunId),
    'send-to-ksef': () => sendToKsef(db, clock),
    // Also at every start, which takes up the watching again after a restore.
    daily: () => keepWatching(db).then(() => runDailyOnce(db, clock)),
    'apply-retention': async ({ runId }) => void (await performRetentionRun(db, clock, runId)),
    'daily-now': async ({ actor }) => void (await runDaily(db, { actor, clock })),
  };
  return tasks as TaskList;
}
