import { hash } from 'node:crypto';
import type pg from 'pg';
import { type Month, shiftMonth } from '@/lib/calendar/dates';
import { warsawDate, warsawMonth } from '@/lib/calendar/zone';
import { copyText, CopyWriter } from '@/lib/db/bulk';
import type { CallRow } from '../call-record';
import { JOIN_CALLED, JOIN_PAYER, PAYER } from './holders';
import { RECORD_COLUMNS } from './pending-calls';

const INCOMING_COLUMNS = [...RECORD_COLUMNS, 'instant', 'day', 'mayBeInbound'];
const LEFT_OUT_COLUMNS = ['importId', 'line', 'lastLine', 'outcome', 'reason', 'field', 'raw'];

const INBOUND = { en: 'An incoming call', pl: 'Połączenie przychodzące' };

export interface Staged {
  rows: number;
  skipped: number;
  rejected: number;
  months: Set<Month>;
  mayHoldInbound: boolean;
}

/** Copies the records into the temporary table `incoming`, and notes the rows that are none. */
export async function stageCalls(
  connection: pg.ClientBase,
  importId: number,
  batches: AsyncIterable<CallRow[]>,
): Promise<Staged> {
  await connection.query(`
    DROP TABLE IF EXISTS pg_temp.incoming;
    CREATE TEMP TABLE incoming (
      id uuid, instant bigint, day date, line int, quantity int, clir bool, "mayBeInbound" bool, month text,
      "sourceId" text, "fromNumber" text, "toNumber" text, service text, sender text, network text
    ) ON COMMIT DROP`);

  const incoming = new CopyWriter(connection, 'incoming', INCOMING_COLUMNS);
  const notes = new CopyWriter(connection, 'ImportRow', LEFT_OUT_COLUMNS);
  const staged: Staged = { rows: 0, skipped: 0, rejected: 0, months: new Set(), mayHoldInbound: false };
  for await (const batch of batches) {
    let records = '';
    let leftOut = '';
    for (const row of batch) {
      if (row.outcome === 'record') {
        const { id, identity, answeredAt, from, to, service, quantity, sender, network, clir, mayBeInbound } =
          row.record;
        const day = warsawDate(answeredAt);
        const month = warsawMonth(answeredAt);
        staged.months.add(month);
        staged.mayHoldInbound ||= mayBeInbound;
        records +=
          `${hash('sha1', identity).slice(0, 32)}\t${month}\t${row.line}\t${copyText(id)}\t${copyText(from)}\t` +
          `${copyText(to)}\t${service}\t${quantity}\t${copyText(sender)}\t${copyText(network)}\t${clir}\t` +
          `${answeredAt}\t${day}\t${mayBeInbound}\n`;
      } else {
        const { line, outcome, reason, field = null, raw } = row;
        staged[outcome] += 1;
        leftOut += `${[importId, line, line, outcome, JSON.stringify(reason), field, raw].map(copyText).join('\t')}\n`;
      }
    }
    staged.rows += batch.length;
    await incoming.write(records);
    await notes.write(leftOut);
  }
  await incoming.end();
  await notes.end();
  await connection.query('ANALYZE incoming (id, line, month, "fromNumber", sender)');
  return staged;
}

/** Removes records that are stored already or stand earlier in the file, and gives their number. */
export async function dropDuplicates(connection: pg.ClientBase, importId: number, months: Set<Month>): Promise<number> {
  // Read in another time zone, a record may fall in the month next door, and it is still the same call.
  const nearby = [...months].flatMap((month) => [shiftMonth(month, -1), month, shiftMonth(month, 1)]);
  const { rows } = await connection.query<{ count: number }>(
    `WITH dropped AS (
       DELETE FROM incoming WHERE line IN (
         SELECT line FROM incoming WHERE id IN (SELECT id FROM "Call" WHERE month = ANY($2))
         UNION ALL
         SELECT line FROM incoming
         JOIN (SELECT id, min(line) AS first FROM incoming GROUP BY id HAVING count(*) > 1) repeated USING (id)
         WHERE line > first
       ) RETURNING line
     ), noted AS (
       INSERT INTO "ImportRow" ("importId", line, "lastLine", outcome)
       SELECT $1, min(line), max(line), 'duplicate'
       FROM (SELECT line, line - row_number() OVER (ORDER BY line) AS run FROM dropped) runs GROUP BY run
     )
     SELECT count(*)::int FROM dropped`,
    [importId, nearby],
  );
  return rows[0]?.count ?? 0;
}

/** Removes strangers' calls to the operator's own numbers, which a switch logs too, and gives their number. */
export async function dropInbound(connection: pg.ClientBase, importId: number): Promise<number> {
  const { rowCount } = await connection.query(
    `WITH dropped AS (
       DELETE FROM incoming WHERE line IN (
         SELECT call.line FROM incoming call ${JOIN_PAYER} ${JOIN_CALLED}
         WHERE call."mayBeInbound" AND ${PAYER} IS NULL AND called.id IS NOT NULL
       ) RETURNING *
     )
     INSERT INTO "ImportRow" ("importId", line, "lastLine", outcome, reason, raw)
     SELECT $1, line, line, 'skipped', $2, concat_ws(', ', "sourceId", day, "fromNumber", "toNumber", quantity) FROM dropped`,
    [importId, JSON.stringify(INBOUND)],
  );
  return rowCount ?? 0;
}

/**
 * Fills the temporary table `arriving` with each contract's month that has new calls. Such a month needs rating afresh
 * only when a new call comes before its last stored one; else its sums carry on.
 */
export async function markArrivals(connection: pg.ClientBase): Promise<void> {
  await connection.query(`
    DROP TABLE IF EXISTS pg_temp.arriving;
    CREATE TEMP TABLE arriving ON COMMIT DROP AS
      SELECT ${PAYER} AS "contractId", call.month, min(instant) AS earliest,
        min(instant) FILTER (WHERE quantity > 0) AS "firstAnswered",
        max(instant) FILTER (WHERE quantity > 0) AS "lastAnswered"
      FROM incoming call ${JOIN_PAYER} GROUP BY 1, 2;
    DELETE FROM arriving WHERE "contractId" IS NULL;
    ANALYZE arriving;
    INSERT INTO stale
    SELECT "contractId", month FROM "UsageMonth" JOIN arriving USING ("contractId", month)
    WHERE earliest <= extract(epoch FROM "lastAnsweredAt") * 1000`);
}
