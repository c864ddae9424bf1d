import type { Context } from '@/lib/audit/context';
import type { Month } from '@/lib/calendar/dates';
import { inBatches } from '@/lib/db/bulk';
import { isBusy } from '@/lib/db/busy';
import { attempt, type Db, type Transaction } from '@/lib/db/client';
import { MAX_INTEGER } from '@/lib/db/columns';
import type { DocumentDraft } from '@/lib/documents/draft';
import type { DocumentSummary } from '@/lib/documents/issue-documents';
import { log } from '@/lib/log/log';
import { isRefusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { failureText } from '@/lib/work/failure-text';
import { billSubscribers } from './bill-subscribers';
import { issueAndFollowUp } from './issue-and-follow-up';

export interface BillFailure {
  subscriberId: number;
  subscriber: string;
  name: string;
  reason: Text;
}

/** The subscribers from one id to the other, both included. */
export interface Batch {
  firstId: number;
  lastId: number;
}

export interface BatchMember {
  id: number;
  ref: string;
  name: string;
  isHeld: boolean;
}

export const LARGEST_BATCH = 500;

/** At least one. Between them they hold every id, so a subscriber who is added meanwhile is in the last. */
export async function planBatches(db: Db, size = LARGEST_BATCH): Promise<Batch[]> {
  const starts = await db.$queryRaw<{ id: number }[]>`
    SELECT id FROM (SELECT id, row_number() OVER (ORDER BY id) - 1 AS place FROM "Subscriber") ranked
    WHERE place > 0 AND place % ${size}::int = 0 ORDER BY id`;
  return [{ id: 0 }, ...starts].map(({ id }, index) => {
    const next = starts[index];
    return { firstId: id, lastId: next ? next.id - 1 : MAX_INTEGER };
  });
}

export async function membersOf(db: Db, { firstId, lastId }: Batch): Promise<BatchMember[]> {
  const subscribers = await db.subscriber.findMany({
    where: { id: { gte: firstId, lte: lastId } },
    select: { id: true, ref: true, name: true, billHold: { select: { subscriberId: true } } },
    orderBy: { id: 'asc' },
  });
  return subscribers.map(({ billHold, ...subscriber }) => ({ ...subscriber, isHeld: billHold !== null }));
}

export interface BilledBatch {
  documents: DocumentSummary[];
  failures: BillFailure[];
}

/** One subscriber's fault stops no other. Given `drafts`, the caller holds the lock and vouches that they are current. */
export async function billBatch(
  tx: Transaction,
  context: Context,
  run: { month: Month; billRunId: number | null },
  members: BatchMember[],
  drafts?: DocumentDraft[],
): Promise<BilledBatch> {
  const [first, second] = members;
  if (!first) return { documents: [], failures: [] };
  const ids = members.map(({ id }) => id);
  const outcome = await attempt(tx, () =>
    drafts
      ? issueAndFollowUp(tx, context, drafts, run.billRunId)
      : billSubscribers(tx, context, ids, run.month, run.billRunId),
  );
  if ('result' in outcome) return { documents: outcome.result, failures: [] };

  const { error } = outcome;
  if (isBusy(error)) throw error;
  if (!second) {
    if (!isRefusal(error)) log.error({ err: error, subscriberId: first.id }, 'A subscriber could not be billed');
    const failure = { subscriberId: first.id, subscriber: first.ref, name: first.name, reason: failureText(error) };
    return { documents: [], failures: [failure] };
  }
  // Halved until the subscriber at fault stands alone.
  const halves = [];
  for (const half of inBatches(members, Math.ceil(members.length / 2)))
    halves.push(await billBatch(tx, context, run, half));
  return {
    documents: halves.flatMap(({ documents }) => documents),
    failures: halves.flatMap(({ failures }) => failures),
  };
}
