import type { Context } from '@/lib/audit/context';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { firstDayOf, type Month } from '@/lib/calendar/dates';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { inBatches } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { BASIS_NAMES, formatMoney } from '@/lib/money/money';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { inBoth, type Text } from '@/lib/text/text';
import { loadAccounts } from '../load-accounts';
import { type Difference, differencesOf, type Position, positionOf } from './differences';
import { moveToVersion } from './move-to-version';

export interface RerateRequest {
  contractIds: number[];
  /** Calls are rated again from this month on. */
  since: Month;
  /** The mended price list, stored only if the re-rating is applied, and the versions that it replaces. */
  move: { to: Tariff; from: number[] } | null;
  /** Where only numbers that begin so can be affected, other contracts' calls are left unread. */
  dialled?: string;
}

export interface RerateResult {
  changedCalls: number;
  differences: Difference[];
}

const BATCH = 500;

async function positionsOf(tx: Transaction, context: Context, { contractIds, since }: RerateRequest) {
  const positions: Position[] = [];
  for (const ids of inBatches(contractIds, BATCH)) {
    const accounts = await loadAccounts(tx, { id: { in: ids } });
    positions.push(...accounts.map((account) => positionOf(account, since, context.clock.today())));
  }
  return positions;
}

async function contractsToRate(tx: Transaction, { contractIds, since, dialled }: RerateRequest): Promise<number[]> {
  if (!dialled) return contractIds;
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT DISTINCT "contractId" AS id FROM "Call"
    WHERE month >= ${since} AND "contractId" = ANY(${contractIds}::int[]) AND starts_with("toNumber", ${dialled})`;
  return rows.map(({ id }) => id);
}

function auditEvent(title: Text, { subscriberId, net, ...sums }: Difference): AuditEvent {
  const summary = inBoth((locale) => `${title[locale]}: ${formatMoney(net, locale)} ${BASIS_NAMES.net[locale]}`);
  return {
    action: 'calls.rerated',
    summary,
    subscriberId,
    before: { callsNet: sums.callsBefore, unrated: sums.parkedBefore },
    after: { callsNet: sums.callsAfter, unrated: sums.parkedAfter },
  };
}

/** Issues nothing: the next bill run finds the differences by itself. Unchanged input gives none. */
export async function rerate(
  tx: Transaction,
  context: Context,
  title: Text,
  request: RerateRequest,
): Promise<RerateResult> {
  await lock(tx, 'rating');
  const { contractIds, since, move } = request;
  const before = await positionsOf(tx, context, request);
  if (move) await moveToVersion(tx, context, contractIds, move);
  const toRate = await contractsToRate(tx, request);
  const changedCalls = await rerateCalls(tx, toRate, firstDayOf(since), { freshNetworks: true });
  const differences = differencesOf(before, await positionsOf(tx, context, request));
  await recordAudit(tx, context, [
    { action: 'calls.rerated', summary: title, after: { since, changedCalls } },
    ...differences.map((difference) => auditEvent(title, difference)),
  ]);
  return { changedCalls, differences };
}
