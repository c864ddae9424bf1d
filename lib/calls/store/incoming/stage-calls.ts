import { hash } from 'node:crypto';
import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { warsawDate, warsawDayNumber, warsawMonth } from '@/lib/calendar/zone';
import { copyText, CopyWriter, emptyTempTable } from '@/lib/db/bulk';
import { type CallRecord, type CallRow, identityOf } from '../../call-record';
import { HolderTable } from './holder-table';
import { IncomingHalves } from './incoming-halves';
import { packCall } from './new-call';
import { WaitingCalls } from './waiting-calls';

const LEFT_OUT_COLUMNS = ['importId', 'line', 'lastLine', 'outcome', 'reason', 'field', 'raw'];

const INBOUND = { en: 'An incoming call', pl: 'Połączenie przychodzące' };

export interface Staged {
  rows: number;
  skipped: number;
  rejected: number;
  months: Set<Month>;
  waiting: WaitingCalls;
  halves: IncomingHalves;
}

type LeftOut = Exclude<CallRow, { outcome: 'record' }>;

function asInbound(line: number, { id, answeredAt, from, to, quantity }: CallRecord): LeftOut {
  const raw = [id, warsawDate(answeredAt), from, to, quantity].join(', ');
  return { line, outcome: 'skipped', id, seconds: quantity, reason: INBOUND, raw };
}

/**
 * Finds each record's contract and sets it aside to be rated, with its id in the temporary table `incoming`. Notes the
 * rows that are no records, and strangers' calls to the operator's own numbers, which a switch logs too.
 */
export async function stageCalls(
  connection: pg.ClientBase,
  importId: number,
  batches: AsyncIterable<CallRow[]>,
): Promise<Staged> {
  await emptyTempTable(connection, 'incoming', 'id uuid, line int');
  const incoming = new CopyWriter(connection, 'incoming', ['id', 'line']);
  const notes = new CopyWriter(connection, 'ImportRow', LEFT_OUT_COLUMNS);
  const holders = new HolderTable(connection);
  const waiting = await WaitingCalls.open(connection);
  const halves = new IncomingHalves(connection);
  const staged: Staged = { rows: 0, skipped: 0, rejected: 0, months: new Set(), waiting, halves };

  function note({ line, outcome, reason, field, raw }: LeftOut): void {
    staged[outcome] += 1;
    notes.add([importId, line, line, outcome, JSON.stringify(reason), field ?? null, raw].map(copyText).join('\t'));
  }

  for await (const batch of batches) {
    if (!holders.isWhole) await holders.load(batch.flatMap((row) => (row.outcome === 'record' ? row.record : [])));
    for (const row of batch) {
      if (row.outcome !== 'record') {
        note(row);
        continue;
      }
      const { line, record } = row;
      const day = warsawDayNumber(record.answeredAt);
      const payer = holders.payerOf(record, day);
      const toOwn = holders.holderOf(record.to, day) !== null;
      if (record.mayBeInbound && payer === null && toOwn) {
        note(asInbound(line, record));
        continue;
      }
      const id = record.half
        ? await halves.add(line, record, record.half, payer)
        : hash('sha1', identityOf(record)).slice(0, 32);
      incoming.add(`${id}\t${line}`);
      staged.months.add(warsawMonth(record.answeredAt));
      waiting.add(packCall(id, line, record, payer, toOwn), payer, record.answeredAt);
    }
    staged.rows += batch.length;
    await incoming.sendIfFull();
    await notes.sendIfFull();
    await waiting.sendIfFull();
  }
  await incoming.end();
  await notes.end();
  return staged;
}
