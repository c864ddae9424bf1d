import type pg from 'pg';
import { loadHistories } from '@/lib/contracts/load-histories';
import { copyInto, copyText, quoted } from '@/lib/db/bulk';
import { connectionOf, type Transaction } from '@/lib/db/client';
import { loadNetworks } from '@/lib/networks/load-networks';
import { emptyUsage } from '@/lib/rating/usage-summary';
import { loadUsage } from '../load-usage';
import { type CallResult, isSameResult, NO_CONTRACT, RESULT_COLUMNS } from './call-result';
import { settleNetworks } from './known-network';
import { MonthRater } from './month-rater';
import { type PendingCall, pendingCalls, RECORD_COLUMNS } from './pending-calls';

export interface RatingTally {
  added: number;
  addedUnrated: number;
  /** Stored calls whose result is now another. */
  changed: number;
}

export interface Incoming {
  importId: number;
  onProgress(added: number): void;
}

const CALL_COLUMNS = [...RECORD_COLUMNS, 'importId', 'answeredAt', 'contractId', ...RESULT_COLUMNS];

function copyLine(call: PendingCall, importId: number, result: CallResult): string {
  let line = '';
  for (const column of RECORD_COLUMNS) line += `${column === 'clir' ? call.clir : copyText(call[column])}\t`;
  line += `${importId}\t${new Date(call.instant).toISOString()}\t${copyText(call.contractId)}`;
  for (const column of RESULT_COLUMNS) {
    line += `\t${copyText(column === 'bundleUse' ? result.bundleUse && JSON.stringify(result.bundleUse) : result[column])}`;
  }
  return `${line}\n`;
}

async function updateCalls(connection: pg.ClientBase, changes: (CallResult & { id: string; month: string })[]) {
  if (changes.length === 0) return;
  await connection.query(
    `UPDATE "Call" call SET (${quoted(RESULT_COLUMNS)}) = (${RESULT_COLUMNS.map((column) => `change."${column}"`).join()})
     FROM json_populate_recordset(NULL::"Call", $1) change WHERE call.id = change.id AND call.month = change.month`,
    [JSON.stringify(changes)],
  );
}

async function saveUsage(connection: pg.ClientBase, raters: MonthRater[]) {
  const rows = raters.map(({ history, month, lastAnsweredAt, summary }) => ({
    contractId: history.id,
    month,
    lastAnsweredAt: new Date(lastAnsweredAt),
    summary,
  }));
  await connection.query(
    `INSERT INTO "UsageMonth" SELECT * FROM json_populate_recordset(NULL::"UsageMonth", $1)
     ON CONFLICT ("contractId", month) DO UPDATE SET "lastAnsweredAt" = excluded."lastAnsweredAt", summary = excluded.summary`,
    [JSON.stringify(rows)],
  );
}

/** For each contract and month of the batch, a rater that goes on from the month's saved sums. */
async function ratersFor(tx: Transaction, calls: PendingCall[]) {
  const contractIds = [...new Set(calls.flatMap(({ contractId }) => contractId ?? []))];
  const months = [...new Set(calls.map(({ month }) => month))];
  const histories = new Map((await loadHistories(tx, { id: { in: contractIds } })).map((each) => [each.id, each]));
  const usage = await loadUsage(tx, { contractId: { in: contractIds }, month: { in: months } });
  const saved = new Map(usage.map(({ contractId, month, summary }) => [`${contractId} ${month}`, summary]));

  const raters: MonthRater[] = [];
  const raterOf = ({ contractId, month }: PendingCall): MonthRater | undefined => {
    const history = contractId === null ? undefined : histories.get(contractId);
    if (!history) return undefined;
    const last = raters.at(-1);
    if (last?.history === history && last.month === month) return last;
    raters.push(new MonthRater(history, month, saved.get(`${contractId} ${month}`) ?? emptyUsage()));
    return raters.at(-1);
  };
  return { raters, raterOf };
}

/**
 * Rates the months in the table `stale` afresh, and the calls in the table `incoming` after those already stored. It
 * holds one batch in memory at a time. The caller holds the rating lock.
 */
export async function ratePending(tx: Transaction, incoming?: Incoming, freshNetworks = false): Promise<RatingTally> {
  const connection = await connectionOf(tx);
  await connection.query('DELETE FROM "UsageMonth" WHERE ("contractId", month) IN (SELECT * FROM stale)');
  const tally = { added: 0, addedUnrated: 0, changed: 0 };
  const networks = await loadNetworks(tx);

  for await (const calls of pendingCalls(connection, incoming !== undefined)) {
    await settleNetworks(networks, calls, freshNetworks);
    const { raters, raterOf } = await ratersFor(tx, calls);
    const changes = [];
    let added = '';
    for (const call of calls) {
      const { id, month, sourceId, instant, fromNumber, toNumber, service, quantity, clir, knownNetwork, before } =
        call;
      const network = call.network ?? knownNetwork;
      const toRate = {
        id: sourceId,
        answeredAt: instant,
        from: fromNumber,
        to: toNumber,
        service,
        quantity,
        network,
        clir,
      };
      const result = raterOf(call)?.rate(toRate, knownNetwork, before) ?? NO_CONTRACT;
      if (before) {
        if (!isSameResult(before, result)) changes.push({ ...result, id, month });
      } else if (incoming) {
        added += copyLine(call, incoming.importId, result);
        tally.added += 1;
        if (result.status === 'unrated') tally.addedUnrated += 1;
      }
    }
    if (added) await copyInto(connection, 'Call', CALL_COLUMNS, [added]);
    await updateCalls(connection, changes);
    await saveUsage(connection, raters);
    tally.changed += changes.length;
    incoming?.onProgress(tally.added);
  }
  return tally;
}
