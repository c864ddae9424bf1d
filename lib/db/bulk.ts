import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { ByteWriter } from '@/lib/text/byte-writer';
import { inTurn, type Transaction } from './client';
import type { Prisma } from './generated/client';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const NEEDS_ESCAPE = /[\\\t\n\r]/;

/** A field of COPY's text format. */
export function copyText(value: string | number | null): string {
  if (value === null) return '\\N';
  if (typeof value === 'number' || !NEEDS_ESCAPE.test(value)) return String(value);
  return value.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);
}

export function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

/** Each chunk is whole lines in COPY's text format. A table of another schema is named with it: `schema.table`. */
export function copyInto(
  connection: pg.ClientBase,
  table: string,
  columns: readonly string[],
  chunks: Iterable<string | Buffer> | AsyncIterable<string | Buffer>,
): Promise<void> {
  const statement = `COPY "${table.replace('.', '"."')}" (${quoted(columns)}) FROM STDIN`;
  return inTurn(connection, () => pipeline(chunks, connection.query(copyFrom(statement))));
}

/** It goes with the transaction. One that is there is reused, as each new one would hold locks until the end. */
export async function emptyTempTable(connection: pg.ClientBase, name: string, columns: string): Promise<void> {
  await connection.query(
    `CREATE TEMP TABLE IF NOT EXISTS ${name} (${columns}) ON COMMIT DROP; TRUNCATE pg_temp.${name}`,
  );
}

const BYTES_IN_COPY = 1_000_000;

/** Sends lines in COPYs of a megabyte, each of which PostgreSQL stores while the caller makes the next. */
export class CopyWriter {
  /** The two take turns, as fresh memory costs more than the writing does. */
  private filling = new ByteWriter();
  private sent = new ByteWriter();
  private sending: Promise<void> = Promise.resolve();

  constructor(
    private readonly connection: pg.ClientBase,
    private readonly table: string,
    private readonly columns: readonly string[],
  ) {}

  /** In COPY's text format, without its line end. */
  add(line: string): void {
    this.filling.line(line);
  }

  async sendIfFull(): Promise<void> {
    if (this.filling.length >= BYTES_IN_COPY) await this.send();
  }

  async end(): Promise<void> {
    if (this.filling.length > 0) await this.send();
    await this.sending;
  }

  private async send(): Promise<void> {
    await this.sending;
    [this.filling, this.sent] = [this.sent, this.filling];
    this.sending = copyInto(this.connection, this.table, this.columns, [this.sent.take()]);
    // Its failure is thrown by the next call.
    this.sending.catch(() => {});
  }
}

/** A query's rows through a cursor, of which a transaction has one at a time. The next batch is sent while the caller works. */
export async function* fetchAhead<Row extends object>(
  connection: pg.ClientBase,
  { text, values }: { text: string; values?: unknown[] },
  size: number,
): AsyncGenerator<Row[]> {
  await connection.query(`DECLARE ahead NO SCROLL CURSOR FOR ${text}`, values);
  const fetch = () => connection.query<Row>(`FETCH ${size} FROM ahead`);
  for (let next: ReturnType<typeof fetch> | null = fetch(); next;) {
    const { rows }: { rows: Row[] } = await next;
    next = rows.length === size ? fetch() : null;
    if (rows.length > 0) yield rows;
  }
  await connection.query('CLOSE ahead');
}

/** Many times faster than Prisma's `createMany`. Every row has the keys of the first. */
export async function insertRows(tx: Transaction, table: Prisma.ModelName, rows: object[]): Promise<void> {
  if (!rows[0]) return;
  const columns = quoted(Object.keys(rows[0]));
  await tx.$executeRawUnsafe(
    `INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::"${table}", $1::json)`,
    JSON.stringify(rows),
  );
}

/** Ids for rows that `insertRows` will add, in rising order. */
export async function reserveIds(tx: Transaction, table: Prisma.ModelName, count: number): Promise<number[]> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT nextval(pg_get_serial_sequence(${`"${table}"`}, 'id'))::int AS id
    FROM generate_series(1, ${count}::int) ORDER BY id`;
  return rows.map(({ id }) => id);
}

export function* inBatches<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
