import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { emptyTempTable, fetchAhead, quoted } from '@/lib/db/bulk';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Call } from '@/lib/rating/call';
import type { Service } from '@/lib/tariffs/schema/rates';
import { type CallResult, RESULT_COLUMNS } from './call-result';
import { JOIN_CALLED, KNOWN_NETWORK, STORED_CALLS } from './holders';

export interface PendingCall {
  id: string;
  month: Month;
  sourceId: string;
  fromNumber: string;
  toNumber: string;
  service: Service;
  quantity: number;
  network: Network | null;
  clir: boolean;
  instant: number;
  contractId: number | null;
  knownNetwork: Network | null;
  /** Null for a call that is not stored yet. */
  before: CallResult | null;
}

const STALE_CALLS = `
  SELECT call.id, month, "sourceId", "fromNumber", "toNumber", service, quantity, network, clir,
    (extract(epoch FROM "answeredAt") * 1000)::float8 AS instant, call."contractId", ${KNOWN_NETWORK} AS "knownNetwork",
    (SELECT row_to_json(result) FROM (SELECT ${quoted(RESULT_COLUMNS)}) result) AS before
  FROM stale JOIN ${STORED_CALLS} call USING ("contractId", month) ${JOIN_CALLED}
  WHERE call.month = ANY($1)
  ORDER BY call."contractId", "answeredAt",
    "sourceId" COLLATE "C", "fromNumber" COLLATE "C", "toNumber" COLLATE "C", quantity, call.id`;

const BATCH = 4_000;

export function toRate(call: Omit<PendingCall, 'month'>): Call {
  const { sourceId: id, instant: answeredAt, fromNumber: from, toNumber: to, service, quantity, clir } = call;
  return { id, answeredAt, from, to, service, quantity, network: call.network ?? call.knownNetwork, clir };
}

/** An empty temporary table of the contracts' months that must be rated afresh. */
export async function createStaleTable(connection: pg.ClientBase): Promise<void> {
  await emptyTempTable(connection, 'stale', '"contractId" int, month text, PRIMARY KEY ("contractId", month)');
}

/** The stored calls of the stale months, which lie among `months`: by contract, then in order of answer. */
export async function* pendingCalls(connection: pg.ClientBase, months: Month[]) {
  await connection.query('ANALYZE stale');
  yield* fetchAhead<PendingCall & { before: CallResult }>(connection, { text: STALE_CALLS, values: [months] }, BATCH);
}
