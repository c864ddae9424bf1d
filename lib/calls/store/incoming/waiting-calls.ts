import type pg from 'pg';
import { HOUR_MS } from '@/lib/calendar/dates';
import { emptyTempTable, fetchAhead } from '@/lib/db/bulk';
import { ByteWriter } from '@/lib/text/byte-writer';
import { compareText } from '@/lib/text/compare-text';
import { CONTRACTS_IN_GROUP } from '../contract-group';
import { type NewCall, unpackCall } from './new-call';

const CALLS_IN_BATCH = 3_000;
/** Leaves room for the hours until the year 2200 beside the group, in one key. */
const HOURS = 2 ** 21;

/** Calls that have no contract are group 0. */
const groupOf = (contractId: number | null) => Math.ceil((contractId ?? 0) / CONTRACTS_IN_GROUP);

/** The order of `../pending-calls.ts`. */
function byAnswer(a: NewCall, b: NewCall): number {
  return (
    a.instant - b.instant ||
    compareText(a.sourceId, b.sourceId) ||
    compareText(a.fromNumber, b.fromNumber) ||
    compareText(a.toNumber, b.toNumber) ||
    a.quantity - b.quantity ||
    compareText(a.id, b.id)
  );
}

/**
 * Sorts an import of any size in little memory. Calls wait in a temporary table, in blocks by group of contracts and
 * hour, so PostgreSQL orders a few thousand blocks where it would have to order a million rows.
 */
export class WaitingCalls {
  private readonly contracts = new Map<number, Set<number>>();
  private unsent = new Map<number, string[]>();
  private unsentCalls = 0;
  private readonly out = new ByteWriter();
  private sending: Promise<unknown> = Promise.resolve();
  private calls = 0;
  private blocks = 0;

  private constructor(private readonly connection: pg.ClientBase) {}

  static async open(connection: pg.ClientBase): Promise<WaitingCalls> {
    await emptyTempTable(connection, 'waiting', 'key bigint, calls text');
    await connection.query('ALTER TABLE waiting ALTER calls SET STORAGE EXTERNAL');
    return new WaitingCalls(connection);
  }

  add(packed: string, contractId: number | null, instant: number): void {
    const group = groupOf(contractId);
    const key = group * HOURS + Math.floor(instant / HOUR_MS);
    if (!this.unsent.get(key)?.push(packed)) this.unsent.set(key, [packed]);
    this.unsentCalls += 1;
    if (contractId !== null && !this.contracts.get(group)?.add(contractId)) {
      this.contracts.set(group, new Set([contractId]));
    }
  }

  async sendIfFull(): Promise<void> {
    if (this.unsentCalls >= CALLS_IN_BATCH) await this.send();
  }

  /** A group of contracts after another, and within each in order of answer. `contractIds` is one array a group. */
  async *inOrder(): AsyncGenerator<{ contractIds: number[]; calls: NewCall[] }> {
    await this.send();
    await this.sending;
    const blocksInBatch = Math.ceil((CALLS_IN_BATCH * this.blocks) / Math.max(1, this.calls));
    const query = { text: 'SELECT key::float8, calls FROM waiting ORDER BY key' };
    let batch = { contractIds: [] as number[], calls: [] as NewCall[] };
    let lastKey = -1;
    for await (const blocks of fetchAhead<{ key: number; calls: string }>(this.connection, query, blocksInBatch || 1)) {
      for (const { key, calls } of blocks) {
        const group = Math.floor(key / HOURS);
        const isNewGroup = group !== Math.floor(lastKey / HOURS);
        if (isNewGroup || (key !== lastKey && batch.calls.length >= CALLS_IN_BATCH / 6)) {
          if (batch.calls.sort(byAnswer).length > 0) yield batch;
          batch = { contractIds: isNewGroup ? [...(this.contracts.get(group) ?? [])] : batch.contractIds, calls: [] };
        }
        lastKey = key;
        for (const packed of calls.split('\n')) batch.calls.push(unpackCall(packed));
      }
    }
    if (batch.calls.sort(byAnswer).length > 0) yield batch;
  }

  private async send(): Promise<void> {
    if (this.unsentCalls === 0) return;
    const keys = [...this.unsent.keys()];
    const blocks = [...this.unsent.values()];
    this.calls += this.unsentCalls;
    this.blocks += keys.length;
    [this.unsent, this.unsentCalls] = [new Map<number, string[]>(), 0];
    await this.sending;
    // No call holds a carriage return, as it is escaped.
    for (const calls of blocks) this.out.line(`${calls.join('\n')}\r`);
    this.sending = this.connection.query(
      `INSERT INTO waiting
       SELECT * FROM unnest($1::bigint[], string_to_array(convert_from($2, 'UTF8') COLLATE "C", E'\\r\\n'))`,
      [keys, this.out.take().subarray(0, -2)],
    );
  }
}
