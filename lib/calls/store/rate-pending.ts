import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { inBatches, quoted } from '@/lib/db/bulk';
import { connectionOf, type Transaction } from '@/lib/db/client';
import { loadNetworks } from '@/lib/networks/load-networks';
import { type CallResult, isSameResult, RESULT_COLUMNS } from './call-result';
import { ContractGroup, CONTRACTS_IN_GROUP } from './contract-group';
import { settleNetworks } from './known-network';
import { pendingCalls, toRate } from './pending-calls';

async function updateCalls(connection: pg.ClientBase, changes: (CallResult & { id: string; month: string })[]) {
  if (changes.length === 0) return;
  await connection.query(
    `UPDATE "Call" call SET (${quoted(RESULT_COLUMNS)}) = (${RESULT_COLUMNS.map((column) => `change."${column}"`).join()})
     FROM json_populate_recordset(NULL::"Call", $1) change WHERE call.id = change.id AND call.month = change.month`,
    [JSON.stringify(changes)],
  );
}

/**
 * Rates the months in the table `stale` afresh, with one batch of calls and one group of contracts in memory at a time.
 * Gives the number of calls whose result is now another. The caller holds the rating lock.
 */
export async function ratePending(tx: Transaction, freshNetworks = false): Promise<{ changed: number }> {
  const connection = await connectionOf(tx);
  const { rows } = await connection.query<{ contractIds: number[] | null; months: Month[] }>(
    `WITH emptied AS (DELETE FROM "UsageMonth" WHERE ("contractId", month) IN (TABLE stale))
     SELECT array_agg(DISTINCT "contractId" ORDER BY "contractId") AS "contractIds", array_agg(DISTINCT month) AS months
     FROM stale`,
  );
  const [stale] = rows;
  if (!stale?.contractIds) return { changed: 0 };
  const networks = await loadNetworks(tx);
  const groups = inBatches(stale.contractIds, CONTRACTS_IN_GROUP);
  let group: ContractGroup | undefined;
  let changed = 0;

  for await (const calls of pendingCalls(connection, stale.months)) {
    await settleNetworks(networks, calls, freshNetworks);
    const changes = [];
    for (const call of calls) {
      const { id, month, contractId, knownNetwork, before } = call;
      let rater;
      while (!(rater = group?.raterOf(contractId, month))) {
        await group?.saveUsage(connection);
        const next = groups.next();
        if (next.done) throw new Error(`Contract ${contractId} has calls but no history.`);
        group = await ContractGroup.load(tx, next.value, []);
      }
      const result = rater.rate(toRate(call), knownNetwork, before);
      if (!isSameResult(before, result)) changes.push({ ...result, id, month });
    }
    await updateCalls(connection, changes);
    changed += changes.length;
  }
  await group?.saveUsage(connection);
  return { changed };
}
