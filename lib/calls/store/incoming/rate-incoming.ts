import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { warsawMonth } from '@/lib/calendar/zone';
import { allowancesInMonth } from '@/lib/contract-history/holdings';
import { connectionOf, type Transaction } from '@/lib/db/client';
import { loadNetworks } from '@/lib/networks/load-networks';
import { NO_CONTRACT } from '../call-result';
import { ContractGroup } from '../contract-group';
import { settleNetworks } from '../known-network';
import type { MonthRater } from '../month-rater';
import { createStaleTable, toRate } from '../pending-calls';
import { ratePending } from '../rate-pending';
import { CallWriter } from './call-writer';
import type { Duplicates } from './find-duplicates';
import type { Staged } from './stage-calls';

export interface Added {
  imported: number;
  unrated: number;
  /** Each contract's month that has new calls which were answered, and when the first and the last of them were. */
  arrivals: { contractId: number; month: Month; first: Date; last: Date }[];
}

/**
 * New calls are priced as if they came after the stored ones. That is wrong only where a stored call that is no
 * earlier drew on a limited bundle, and such a month goes into the table `stale`.
 */
async function markOvertaken(connection: pg.ClientBase, importId: number, raters: MonthRater[]): Promise<number> {
  const bundled = raters.flatMap(({ history, month, carriesOn, firstAnswered }) =>
    carriesOn && firstAnswered !== null && allowancesInMonth(history, month).some(({ size }) => size < Infinity)
      ? { contractId: history.id, month, first: new Date(firstAnswered) }
      : [],
  );
  if (bundled.length === 0) return 0;
  const { rowCount } = await connection.query(
    `INSERT INTO stale
     SELECT "contractId", month FROM json_to_recordset($1) AS new("contractId" int, month text, first timestamptz)
     JOIN "UsageMonth" USING ("contractId", month)
     JOIN LATERAL (
       SELECT FROM "Call" call
       WHERE call."contractId" = new."contractId" AND call.month = new.month AND "answeredAt" >= first
         AND "importId" <> $2 AND "bundleUse" IS NOT NULL AND first <= "lastAnsweredAt"
       LIMIT 1
     ) overtaken ON true`,
    [JSON.stringify(bundled), importId],
  );
  return rowCount ?? 0;
}

/** Rates and stores an import's calls, with one group of contracts in memory at a time. The caller holds the rating lock. */
export async function rateIncoming(
  tx: Transaction,
  importId: number,
  { waiting, months }: Staged,
  duplicates: Duplicates,
  onProgress: (imported: number) => void,
): Promise<Added> {
  const connection = await connectionOf(tx);
  await createStaleTable(connection);
  const networks = await loadNetworks(tx);
  const writer = await CallWriter.open(connection, importId, months);
  const added: Added = { imported: 0, unrated: 0, arrivals: [] };
  let overtaken = 0;
  let group: ContractGroup | undefined;

  async function close(done: ContractGroup) {
    overtaken += await markOvertaken(connection, importId, done.raters);
    await done.saveUsage(connection);
    for (const { history, month, firstAnswered: first, lastAnswered: last } of done.raters) {
      if (first) added.arrivals.push({ contractId: history.id, month, first: new Date(first), last: new Date(last) });
    }
  }

  for await (const batch of waiting.inOrder()) {
    const calls = batch.calls.filter(({ line }) => !duplicates.has(line));
    if (calls.length === 0) continue;
    if (group?.contractIds !== batch.contractIds) {
      if (group) await close(group);
      group = await ContractGroup.load(tx, batch.contractIds, [...months]);
    }
    await settleNetworks(networks, calls, false);
    for (const call of calls) {
      const month = warsawMonth(call.instant);
      const result = group.raterOf(call.contractId, month)?.rate(toRate(call), call.knownNetwork, null) ?? NO_CONTRACT;
      writer.add(call, month, result);
      if (result.status === 'unrated') added.unrated += 1;
    }
    await writer.sendIfFull();
    onProgress((added.imported += calls.length));
    // Serves the connection, so that PostgreSQL stores these calls while the next are rated.
    await nextTurn();
  }
  if (group) await close(group);
  await writer.end();

  if (overtaken === 0) return added;
  await ratePending(tx);
  return { ...added, unrated: await tx.call.count({ where: { importId, status: 'unrated' } }) };
}
