import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { inBatches, quoted } from '@/lib/db/bulk';
import { connectionOf, type Transaction } from '@/lib/db/client';
import { loadNetworks } from '@/lib/networks/load-networks';
import type { Call } from '@/lib/rating/rating';
import { type CallResult, isSameResult, NO_CONTRACT, RESULT_COLUMNS } from './call-result';
import { CallWriter } from './call-writer';
import { ContractGroup } from './contract-group';
import { settleNetworks } from './known-network';
import { type PendingCall, pendingCalls } from './pending-calls';

export interface RatingTally {
  added: number;
  addedUnrated: number;
  /** Stored calls whose result is now another. */
  changed: number;
}

export interface Incoming {
  importId: number;
  months: Iterable<Month>;
  onProgress(added: number): void;
}

const CONTRACTS_IN_GROUP = 500;
/** Between these the connection is served, so that PostgreSQL works while calls are rated. */
const CALLS_IN_TURN = 400;

async function updateCalls(connection: pg.ClientBase, changes: (CallResult & { id: string; month: string })[]) {
  if (changes.length === 0) return;
  await connection.query(
    `UPDATE "Call" call SET (${quoted(RESULT_COLUMNS)}) = (${RESULT_COLUMNS.map((column) => `change."${column}"`).join()})
     FROM json_populate_recordset(NULL::"Call", $1) change WHERE call.id = change.id AND call.month = change.month`,
    [JSON.stringify(changes)],
  );
}

/** The contracts that have pending calls, in the order in which the calls come. */
async function* contractGroups(tx: Transaction, connection: pg.ClientBase, withIncoming: boolean) {
  const { rows } = await connection.query<{ ids: number[] | null; months: Month[] | null }>(
    `SELECT array_agg(DISTINCT "contractId" ORDER BY "contractId") AS ids, array_agg(DISTINCT month) AS months
     FROM (TABLE stale ${withIncoming ? 'UNION ALL SELECT "contractId", month FROM arriving' : ''}) pending`,
  );
  for (const ids of inBatches(rows[0]?.ids ?? [], CONTRACTS_IN_GROUP)) {
    const group = await ContractGroup.load(tx, ids, rows[0]?.months ?? []);
    yield group;
    await group.saveUsage(connection);
  }
}

function toRate(call: PendingCall): Call {
  const { sourceId: id, instant: answeredAt, fromNumber: from, toNumber: to, service, quantity, clir } = call;
  return { id, answeredAt, from, to, service, quantity, network: call.network ?? call.knownNetwork, clir };
}

/**
 * Rates the months in the table `stale` afresh, and the calls in the table `incoming` after those already stored. It
 * holds one batch of calls and one group of contracts in memory at a time. The caller holds the rating lock.
 */
export async function ratePending(tx: Transaction, incoming?: Incoming, freshNetworks = false): Promise<RatingTally> {
  const connection = await connectionOf(tx);
  await connection.query('DELETE FROM "UsageMonth" WHERE ("contractId", month) IN (SELECT * FROM stale)');
  const writer = incoming && (await CallWriter.open(connection, incoming.importId, incoming.months));
  const groups = contractGroups(tx, connection, incoming !== undefined);
  let group = await groups.next();
  const tally = { added: 0, addedUnrated: 0, changed: 0 };
  const networks = await loadNetworks(tx);

  for await (const calls of pendingCalls(connection, incoming !== undefined)) {
    await settleNetworks(networks, calls, freshNetworks);
    const changes = [];
    for (const turn of inBatches(calls, CALLS_IN_TURN)) {
      for (const call of turn) {
        const { id, month, contractId, knownNetwork, before } = call;
        let rater;
        while (contractId !== null && !(rater = group.value?.raterOf(contractId, month))) {
          if (group.done) throw new Error(`Contract ${contractId} has calls to rate that were not announced.`);
          group = await groups.next();
        }
        const result = rater?.rate(toRate(call), knownNetwork, before) ?? NO_CONTRACT;
        if (before) {
          if (!isSameResult(before, result)) changes.push({ ...result, id, month });
        } else {
          writer?.add(call, result);
          tally.added += 1;
          if (result.status === 'unrated') tally.addedUnrated += 1;
        }
      }
      await writer?.flush();
      await nextTurn();
    }
    await updateCalls(connection, changes);
    tally.changed += changes.length;
    incoming?.onProgress(tally.added);
  }
  while (!group.done) group = await groups.next();
  await writer?.end();
  return tally;
}
