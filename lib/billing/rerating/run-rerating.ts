import { isDeepStrictEqual } from 'node:util';
import type { Context } from '@/lib/audit/context';
import { type Database, type Db, inTransaction, rehearse, type Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import type { Rerating } from '@/lib/db/generated/client';
import { lock, tryLock } from '@/lib/db/locks';
import { enqueue } from '@/lib/jobs/enqueue';
import { tariffSchema } from '@/lib/tariffs/schema/tariff';
import { isRefusal, refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { failedWith } from '@/lib/work/failure-text';
import { rerate, type RerateRequest, type RerateResult } from './rerate';

/** With more contracts than this, or while calls are being imported, the work goes to the background. */
const DONE_AT_ONCE = 50;

function requestOf(row: Rerating): RerateRequest {
  const request = row.request as unknown as RerateRequest;
  // Parsing restores the order of keys, on which a version's checksum depends.
  return { ...request, move: request.move && { ...request.move, to: tariffSchema.parse(request.move.to) } };
}

function saveResult(db: Db, id: number, { changedCalls, differences }: RerateResult) {
  return db.rerating.update({
    where: { id },
    data: { status: 'done', changedCalls, differences: toJson(differences) },
  });
}

/** Calls may have come in since the rehearsal, so only the differences themselves must be those that were seen. */
async function apply(tx: Transaction, context: Context, row: Rerating): Promise<void> {
  const result = await rerate(tx, context, row.title as Text, requestOf(row));
  const gist = (differences: RerateResult['differences']) => differences.map((each) => [each.subscriberId, each.net]);
  if (!isDeepStrictEqual(gist(result.differences), gist(row.differences as unknown as RerateResult['differences']))) {
    refuse('differences-changed', {
      en: 'The differences are no longer those that were shown, so nothing was applied. Work them out again.',
      pl: 'Różnice są już inne niż pokazane, więc niczego nie zastosowano. Przelicz je ponownie.',
    });
  }
  await saveResult(tx, row.id, result);
}

/** The job, for the rehearsal and for the real thing alike. */
export async function performRerating(db: Database, context: Context, id: number): Promise<void> {
  const [row] = await db.rerating.updateManyAndReturn({
    where: { id, status: { in: ['queued', 'running'] } },
    data: { status: 'running' },
  });
  if (!row) return;
  try {
    await inTransaction(db, async (tx) => {
      // Taken first, since a rehearsal would go on without it.
      await lock(tx, 'rating');
      if (row.confirmed) await apply(tx, context, row);
      else await saveResult(tx, id, await rehearse(tx, () => rerate(tx, context, row.title as Text, requestOf(row))));
    });
  } catch (error) {
    await db.rerating.update({ where: { id }, data: failedWith(error) });
    if (!isRefusal(error)) throw error;
  }
}

async function carryOut(
  db: Database,
  context: Context,
  queue: (tx: Transaction) => Promise<Rerating>,
): Promise<number> {
  const { id, isLarge } = await inTransaction(db, async (tx) => {
    const row = await queue(tx);
    const isLarge =
      (row.request as unknown as RerateRequest).contractIds.length > DONE_AT_ONCE || !(await tryLock(tx, 'rating'));
    if (isLarge) await enqueue(tx, 'rerating', { reratingId: row.id, actor: context.actor });
    return { id: row.id, isLarge };
  });
  if (!isLarge) await performRerating(db, context, id);
  return id;
}

/** Works out the differences and changes nothing. Gives the re-rating's id. */
export function rehearseRerating(db: Database, context: Context, title: Text, request: RerateRequest): Promise<number> {
  const { actor, clock } = context;
  const data = {
    title,
    request: toJson(request),
    status: 'queued',
    actor: actor.name,
    createdAt: clock.now(),
  } as const;
  return carryOut(db, context, (tx) => tx.rerating.create({ data }));
}

/** A new rehearsal of an earlier request. */
export async function repeatRerating(db: Database, context: Context, { id }: { id: number }): Promise<number> {
  const row = await db.rerating.findUnique({ where: { id } });
  if (!row) refuse('rerating-unknown', { en: 'There is no such re-rating.', pl: 'Nie ma takiej ponownej wyceny.' });
  return rehearseRerating(db, context, row.title as Text, requestOf(row));
}

export function applyRerating(db: Database, context: Context, { id }: { id: number }): Promise<number> {
  return carryOut(db, context, async (tx) => {
    const [row] = await tx.rerating.updateManyAndReturn({
      where: { id, status: 'done', confirmed: false },
      data: { status: 'queued', confirmed: true, actor: context.actor.name },
    });
    const text = {
      en: 'This re-rating is not waiting to be applied.',
      pl: 'Ta ponowna wycena nie czeka na zastosowanie.',
    };
    return row ?? refuse('not-rehearsed', text);
  });
}
