import type { Context } from '@/lib/audit/context';
import { firstDayOf, lastDayOf, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { inBatches } from '@/lib/db/bulk';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { toDbDate, toJson } from '@/lib/db/columns';
import type { TariffImpact } from '@/lib/db/generated/client';
import { enqueue } from '@/lib/jobs/enqueue';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import { isRefusal, refuse, refuseIfAny } from '@/lib/text/refusal';
import { failedWith } from '@/lib/work/failure-text';
import { throttledProgress } from '@/lib/work/progress';
import { lockDraft, readableTariff, requireDraft } from '../draft';
import { reachOf } from '../reach';
import { type ContractOutcome, priceMonth } from './price-month';
import { sumImpact } from './sum-impact';

const CONTRACTS_AT_ONCE = 200;

/** Queues working out what the draft would have done to last month's bills, in place of any earlier result. */
export function queueImpact(db: Db, { actor, clock }: Context, { draftId }: { draftId: number }): Promise<number> {
  return inTransaction(db, async (tx) => {
    const { checksum, problems } = await lockDraft(tx, draftId);
    refuseIfAny(problems);
    await tx.tariffImpact.deleteMany({ where: { draftId } });
    const month = shiftMonth(monthOf(clock.today()), -1);
    const { id } = await tx.tariffImpact.create({
      data: { draftId, checksum, month, status: 'queued', actor: actor.name, createdAt: clock.now() },
    });
    await enqueue(tx, 'tariff-impact', { impactId: id });
    return id;
  });
}

async function workOut(db: Database, { id, draftId, checksum, month }: TariffImpact): Promise<ContractOutcome[]> {
  const draft = await requireDraft(db, draftId);
  if (draft.checksum !== checksum) {
    refuse('draft-changed', {
      pl: 'Projekt zmienił się przed przeliczeniem.',
      en: 'The draft changed before the work began.',
    });
  }
  const tariff = readableTariff(draft);
  const { versionIds } = reachOf(tariff, await allTariffVersions(db));
  const lastDay = toDbDate(lastDayOf(month));
  const contracts = await db.contract.findMany({
    where: {
      OR: [{ end: null }, { end: { gte: toDbDate(firstDayOf(month)) } }],
      agreements: { some: { tariffVersionId: { in: versionIds }, from: { lte: lastDay } } },
    },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  const report = throttledProgress((progress) =>
    db.tariffImpact.updateMany({ where: { id, status: 'running' }, data: { progress } }),
  );
  const outcomes: ContractOutcome[] = [];
  for (const batch of inBatches(contracts, CONTRACTS_AT_ONCE)) {
    const histories = await loadHistories(db, { id: { in: batch.map((contract) => contract.id) } });
    outcomes.push(...(await inTransaction(db, (tx) => priceMonth(tx, month, histories, { tariff, versionIds }))));
    report((100 * outcomes.length) / contracts.length);
  }
  return outcomes;
}

/** The job. Its row may be replaced or deleted meanwhile, and then the result goes nowhere. */
export async function performImpact(db: Database, id: number): Promise<void> {
  const [impact] = await db.tariffImpact.updateManyAndReturn({
    where: { id, status: { not: 'done' } },
    data: { status: 'running' },
  });
  if (!impact) return;
  try {
    const { totals, rows } = sumImpact(await workOut(db, impact));
    const data = { status: 'done', progress: 100, totals: toJson(totals), rows: toJson(rows) } as const;
    await db.tariffImpact.updateMany({ where: { id }, data });
  } catch (error) {
    await db.tariffImpact.updateMany({ where: { id }, data: failedWith(error) });
    if (!isRefusal(error)) throw error;
  }
}
