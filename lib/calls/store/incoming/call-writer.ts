import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import { utcTimestamp } from '@/lib/calendar/zone';
import { copyText, CopyWriter } from '@/lib/db/bulk';
import { type CallResult, RESULT_COLUMNS } from '../call-result';
import { type NewCall, RECORD_COLUMNS } from './new-call';

const COLUMNS = [...RECORD_COLUMNS, 'month', 'importId', 'answeredAt', ...RESULT_COLUMNS];
const NULL = copyText(null);

/** In the order of `COLUMNS`. Spelt out, since a loop over them takes longer than rating does. */
function copyLine(call: NewCall, month: Month, importId: number, result: CallResult): string {
  return [
    call.cells,
    month,
    importId,
    utcTimestamp(call.instant),
    result.status,
    result.reason ?? NULL,
    result.agreementId ?? NULL,
    result.knownNetwork ?? NULL,
    copyText(result.rateId),
    result.category ?? NULL,
    result.charge ?? NULL,
    result.basis ?? NULL,
    copyText(result.bundleUse && JSON.stringify(result.bundleUse)),
    result.barredBy ?? NULL,
  ].join('\t');
}

/** Stores an import's rated calls. A month that is new is filled first and indexed afterwards. */
export class CallWriter {
  private constructor(
    private readonly connection: pg.ClientBase,
    private readonly importId: number,
    private readonly months: Map<Month, CopyWriter>,
  ) {}

  static async open(connection: pg.ClientBase, importId: number, months: Iterable<Month>): Promise<CallWriter> {
    const { rows } = await connection.query<{ month: Month; table: string }>(
      `SELECT month, coalesce(begin_call_partition(month), 'Call') AS table FROM unnest($1::text[]) month`,
      [[...months]],
    );
    const copies = new Map(rows.map(({ month, table }) => [month, new CopyWriter(connection, table, COLUMNS)]));
    return new CallWriter(connection, importId, copies);
  }

  add(call: NewCall, month: Month, result: CallResult): void {
    const copy = this.months.get(month);
    if (!copy) throw new Error(`The import did not announce calls of ${month}.`);
    copy.add(copyLine(call, month, this.importId, result));
  }

  async sendIfFull(): Promise<void> {
    for (const copy of this.months.values()) await copy.sendIfFull();
  }

  async end(): Promise<void> {
    for (const [month, copy] of this.months) {
      await copy.end();
      await this.connection.query('SELECT ensure_call_partition($1)', [month]);
    }
  }
}
