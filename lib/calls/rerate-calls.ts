import { type IsoDate, monthOf } from '@/lib/calendar/dates';
import { quoted } from '@/lib/db/bulk';
import { connectionOf, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { NO_CONTRACT, RESULT_COLUMNS, WRITTEN_OFF } from './store/call-result';
import { JOIN_PAYER, PAYER, STORED_CALLS } from './store/holders';
import { createStaleTable } from './store/pending-calls';
import { ratePending } from './store/rate-pending';

/**
 * Brings stored calls in line with the contracts, from the month of `since` on: each goes to whoever now held its
 * number, parked ones too, and is rated again. Call it in the transaction of any change to a contract's history.
 * What was written off stays so, and a frozen month keeps its sums. Gives the number of calls whose result changed;
 * unchanged input changes none.
 */
export async function rerateCalls(
  tx: Transaction,
  contractIds: number[],
  since: IsoDate,
  { freshNetworks = false } = {},
): Promise<number> {
  await lock(tx, 'rating');
  const connection = await connectionOf(tx);
  const scope = [contractIds, monthOf(since)];
  await createStaleTable(connection);
  await connection.query(
    `INSERT INTO stale SELECT "contractId", month FROM "UsageMonth"
     WHERE "contractId" = ANY($1) AND month >= $2 AND month NOT IN (SELECT month FROM "PurgedMonth")`,
    scope,
  );
  const { rows } = await connection.query<{ parked: number }>(
    `WITH moves AS (
       SELECT call.id, call.month, ${PAYER} AS payer FROM ${STORED_CALLS} call ${JOIN_PAYER}
       WHERE (call."contractId" = ANY($1) OR call."contractId" IS NULL) AND call.month >= $2
         AND call."contractId" IS DISTINCT FROM ${PAYER}
         AND NOT (call."contractId" IS NULL AND call.status = 'written_off')
     ), given AS (
       UPDATE "Call" call SET "contractId" = payer FROM moves
       WHERE call.id = moves.id AND call.month = moves.month AND payer IS NOT NULL
     ), parked AS (
       UPDATE "Call" call
       SET "contractId" = NULL, decision = CASE WHEN call.status = 'written_off' THEN call.decision END,
         (${quoted(RESULT_COLUMNS)}) = (
           SELECT ${quoted(RESULT_COLUMNS)}
           FROM json_populate_record(NULL::"Call", CASE WHEN call.status = 'written_off' THEN $4::json ELSE $3::json END)
         )
       FROM moves WHERE call.id = moves.id AND call.month = moves.month AND payer IS NULL
     ), marked AS (
       INSERT INTO stale SELECT DISTINCT payer, month FROM moves WHERE payer IS NOT NULL ON CONFLICT DO NOTHING
     )
     SELECT count(*)::int AS parked FROM moves WHERE payer IS NULL`,
    [...scope, JSON.stringify(NO_CONTRACT), JSON.stringify({ ...NO_CONTRACT, ...WRITTEN_OFF })],
  );
  return (rows[0]?.parked ?? 0) + (await ratePending(tx, freshNetworks)).changed;
}
