import { formatMonth, HOUR_MS, type IsoDate, type Month, monthOf } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import type { Db, Transaction } from '@/lib/db/client';
import type { PurgedMonth } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import type { CallRow } from './call-record';
import type { CallFile } from './formats/read-call-file';

/** How far from Polish time another zone's clock can be. */
export const WIDEST_SHIFT_MS = 14 * HOUR_MS;

/** Takes the place of what an import's report quoted from its file. */
export const ROW_ERASED: Text = {
  en: 'The details were removed after the retention period.',
  pl: 'Szczegóły usunięto po okresie retencji.',
};

/** The months whose calls retention has removed, oldest first. Nothing is imported, rated, billed or credited for them. */
export async function frozenMonths(db: Db): Promise<Month[]> {
  const rows = await db.purgedMonth.findMany({ select: { month: true }, orderBy: { month: 'asc' } });
  return rows.map(({ month }) => month);
}

/** Newest first. */
export function listPurgedMonths(db: Db): Promise<PurgedMonth[]> {
  return db.purgedMonth.findMany({ orderBy: { month: 'desc' } });
}

/** The frozen months that a list of calls would otherwise reach into, oldest first. */
export async function findRemovedMonths(
  db: Db,
  { subscriberId, from, until }: { subscriberId?: number; from?: IsoDate; until?: IsoDate },
): Promise<Month[]> {
  const isInSpan = (month: Month) => month >= monthOf(from ?? month) && month <= monthOf(until ?? month);
  const months = (await frozenMonths(db)).filter(isInSpan);
  if (subscriberId === undefined || months.length === 0) return months;
  const where = { month: { in: months }, contract: { subscriberId } };
  const used = await db.usageMonth.findMany({ where, select: { month: true } });
  return months.filter((month) => used.some((usage) => usage.month === month));
}

export function describeFrozen(month: Month): Text {
  return {
    en: `The call details of ${formatMonth(month, 'en')} were removed after the retention period, and that month is frozen.`,
    pl: `Szczegóły połączeń za ${formatMonth(month, 'pl')} usunięto po okresie retencji, a miesiąc jest zamrożony.`,
  };
}

export async function refuseFrozen(db: Db, months: Month[], consequence?: Text): Promise<void> {
  const frozen = await db.purgedMonth.findFirst({ where: { month: { in: months } } });
  if (!frozen) return;
  const sentences = [describeFrozen(frozen.month), ...(consequence ? [consequence] : [])];
  refuse(
    'month-frozen',
    inBoth((locale) => sentences.map((sentence) => sentence[locale]).join(' ')),
  );
}

async function* skipping(batches: CallFile['batches'], frozen: Month[], shifts: number[]): AsyncGenerator<CallRow[]> {
  const reasons = new Map(frozen.map((month) => [month, describeFrozen(month)]));
  const skipIfFrozen = (row: CallRow): CallRow => {
    if (row.outcome !== 'record') return row;
    for (const shift of shifts) {
      const reason = reasons.get(monthOf(warsawDate(row.record.answeredAt + shift)));
      // The row's text is left out, or the report would bring back what was removed.
      if (reason) return { line: row.line, outcome: 'skipped', id: '', seconds: 0, reason, raw: '' };
    }
    return row;
  };
  for await (const batch of batches) yield batch.map(skipIfFrozen);
}

/** Skips the records of frozen months, which can no longer be told from those that were billed. */
export async function withoutFrozenMonths(tx: Transaction, file: CallFile): Promise<CallFile['batches']> {
  // Keeps a purge waiting until this import ends, and nothing else.
  await tx.$executeRaw`LOCK TABLE "PurgedMonth" IN ROW SHARE MODE`;
  const frozen = await frozenMonths(tx);
  if (frozen.length === 0) return file.batches;
  // Read in another time zone than before, a removed call may fall just outside its month.
  const inOtherZone = await tx.callImport.count({
    where: { purged: { gt: 0 }, format: file.format, timezone: { not: file.timezone } },
  });
  return skipping(file.batches, frozen, inOtherZone > 0 ? [0, -WIDEST_SHIFT_MS, WIDEST_SHIFT_MS] : [0]);
}
