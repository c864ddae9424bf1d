import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import type { IsoDate } from '@/lib/calendar/dates';
import type { RestrictionCause, RestrictionKind } from '@/lib/contract-history/history';
import type { Transaction } from '@/lib/db/client';
import { notEndedBefore } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import { imposedEvent } from './impose-restriction';

export interface ImmediateRestriction {
  contractId: number;
  subscriberId: number;
  /** Those that change no fee. */
  kind: Extract<RestrictionKind, 'outgoing_blocked' | 'premium_barred'>;
  cause: RestrictionCause;
  until: IsoDate | null;
}

/**
 * `imposeRestriction` for many running contracts, passing over those that have it already. Each begins after its
 * contract's last stored call, even if the switch's clock is fast, so that no call needs rating again.
 */
export async function imposeAtOnce(tx: Transaction, context: Context, wanted: ImmediateRestriction[]): Promise<void> {
  if (wanted.length === 0) return;
  await lock(tx, 'rating');
  const from = context.clock.today();
  const inPlace = await tx.restriction.findMany({
    where: {
      contractId: { in: wanted.map(({ contractId }) => contractId) },
      ...notEndedBefore(from),
    },
  });
  const keyOf = ({ contractId, cause }: { contractId: number; cause: string }) => `${contractId} ${cause}`;
  const known = new Set(inPlace.map(keyOf));
  const added = wanted.filter((each) => !known.has(keyOf(each)));

  await tx.$executeRaw`
    INSERT INTO "Restriction" ("contractId", kind, cause, until, "from", "imposedAt")
    SELECT "contractId", kind, cause, until, ${from}::date, greatest(${context.clock.now()}::timestamptz, (
      SELECT max("lastAnsweredAt") + interval '1 millisecond' FROM "UsageMonth" WHERE "contractId" = added."contractId"
    ))
    FROM json_populate_recordset(NULL::"Restriction", ${JSON.stringify(added)}::json) added`;
  await tx.contract.updateMany({
    where: { id: { in: added.map(({ contractId }) => contractId) } },
    data: { revision: { increment: 1 } },
  });
  const events = added.map(({ contractId, subscriberId, ...restriction }) => {
    return { ...imposedEvent({ ...restriction, from, note: null }), contractId, subscriberId };
  });
  await recordAudit(tx, context, events);
}
