import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { utcTimestamp } from '@/lib/calendar/zone';
import { copyText, CopyWriter } from '@/lib/db/bulk';
import { type CallResult, RESULT_COLUMNS } from './call-result';
import { type PendingCall, RECORD_COLUMNS } from './pending-calls';

const COLUMNS = [...RECORD_COLUMNS, 'importId', 'answeredAt', 'contractId', ...RESULT_COLUMNS];
const NULL = copyText(null);

/** In the order of `COLUMNS`. Spelt out, since a loop over them takes longer than rating does. */
function copyLine(call: PendingCall, importId: number, result: CallResult): string {
  return (
    `${call.id}\t${call.month}\t${call.line}\t${copyText(call.sourceId)}\t${copyText(call.fromNumber)}\t` +
    `${copyText(call.toNumber)}\t${call.service}\t${call.quantity}\t${copyText(call.sender)}\t${call.network ?? NULL}\t` +
    `${call.clir}\t${importId}\t${utcTimestamp(call.instant)}\t${call.contractId ?? NULL}\t` +
    `${result.status}\t${result.reason ?? NULL}\t${result.agreementId ?? NULL}\t${result.knownNetwork ?? NULL}\t` +
    `${copyText(result.rateId)}\t${result.category ?? NULL}\t${result.charge ?? NULL}\t${result.basis ?? NULL}\t` +
    `${copyText(result.bundleUse && JSON.stringify(result.bundleUse))}\t${result.barredBy ?? NULL}\n`
  );
}

/** Stores an import's rated calls. A month that is new is filled first and indexed afterwards. */
export class CallWriter {
  private constructor(
    private readonly connection: pg.ClientBase,
    private readonly importId: number,
    private readonly months: Map<Month, { copy: CopyWriter; lines: string }>,
  ) {}

  static async open(connection: pg.ClientBase, importId: number, months: Iterable<Month>): Promise<CallWriter> {
    const { rows } = await connection.query<{ month: Month; newTable: string | null }>(
      'SELECT month, begin_call_partition(month) AS "newTable" FROM unnest($1::text[]) month',
      [[...months]],
    );
    const target = (table: string | null) => ({ copy: new CopyWriter(connection, table ?? 'Call', COLUMNS), lines: '' });
    return new CallWriter(connection, importId, new Map(rows.map(({ month, newTable }) => [month, target(newTable)])));
  }

  add(call: PendingCall, result: CallResult): void {
    const month = this.months.get(call.month);
    if (!month) throw new Error(`The import did not announce calls of ${call.month}.`);
    month.lines += copyLine(call, this.importId, result);
  }

  async flush(): Promise<void> {
    for (const month of this.months.values()) {
      await month.copy.write(month.lines);
      month.lines = '';
    }
  }

  async end(): Promise<void> {
    await this.flush();
    for (const [month, { copy }] of this.months) {
      await copy.end();
      await this.connection.query('SELECT ensure_call_partition($1)', [month]);
    }
  }
}
