import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { quoted } from '@/lib/db/bulk';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Service } from '@/lib/tariffs/schema/rates';
import { type CallResult, RESULT_COLUMNS } from './call-result';
import { JOIN_CALLED, JOIN_PAYER, KNOWN_NETWORK, PAYER, STORED_CALLS } from './holders';

/** What a record says, as the table `incoming` and `Call` both hold it. */
export const RECORD_COLUMNS = [
  'id',
  'month',
  'line',
  'sourceId',
  'fromNumber',
  'toNumber',
  'service',
  'quantity',
  'sender',
  'network',
  'clir',
] as const;

export interface PendingCall {
  id: string;
  month: Month;
  line: number;
  sourceId: string;
  fromNumber: string;
  toNumber: string;
  service: Service;
  quantity: number;
  sender: string | null;
  network: Network | null;
  clir: boolean;
  instant: number;
  contractId: number | null;
  knownNetwork: Network | null;
  /** Null for a call that is not stored yet. */
  before: CallResult | null;
}

const RECORD = RECORD_COLUMNS.map((column) => `call."${column}"`).join(', ');

const STALE_CALLS = `
  SELECT ${RECORD}, (extract(epoch FROM call."answeredAt") * 1000)::float8 AS instant, call."contractId",
    ${KNOWN_NETWORK} AS "knownNetwork",
    (SELECT row_to_json(result) FROM (SELECT ${quoted(RESULT_COLUMNS)}) result) AS before
  FROM stale JOIN ${STORED_CALLS} call USING ("contractId", month) ${JOIN_CALLED}
  WHERE call.month = ANY($1)`;

const INCOMING_CALLS = `
  SELECT ${RECORD}, call.instant::float8, ${PAYER}, ${KNOWN_NETWORK}, NULL
  FROM incoming call ${JOIN_PAYER} ${JOIN_CALLED}`;

const BATCH = 4_000;

/** An empty temporary table of the contracts' months that must be rated afresh. */
export async function createStaleTable(connection: pg.ClientBase): Promise<void> {
  await connection.query(`
    DROP TABLE IF EXISTS pg_temp.stale;
    CREATE TEMP TABLE stale ("contractId" int, month text, PRIMARY KEY ("contractId", month)) ON COMMIT DROP`);
}

/** The stored calls of stale months, with the incoming ones if asked: by contract, then in order of answer. */
export async function* pendingCalls(connection: pg.ClientBase, withIncoming: boolean): AsyncGenerator<PendingCall[]> {
  await connection.query('ANALYZE stale');
  const months = await connection.query<{ month: Month }>('SELECT DISTINCT month FROM stale');
  await connection.query(
    `DECLARE pending NO SCROLL CURSOR FOR
     SELECT * FROM (${STALE_CALLS} ${withIncoming ? `UNION ALL ${INCOMING_CALLS}` : ''}) calls
     ORDER BY "contractId", instant, "sourceId" COLLATE "C", "fromNumber" COLLATE "C", "toNumber" COLLATE "C", quantity, id`,
    [months.rows.map(({ month }) => month)],
  );
  const fetch = () => connection.query<PendingCall>(`FETCH ${BATCH} FROM pending`);
  for (let next: ReturnType<typeof fetch> | null = fetch(); next;) {
    const { rows }: { rows: PendingCall[] } = await next;
    // PostgreSQL sends the next batch while the caller works on this one.
    next = rows.length === BATCH ? fetch() : null;
    if (rows.length > 0) yield rows;
  }
  await connection.query('CLOSE pending');
}
