import type pg from 'pg';
import type { CallRecord } from '../../call-record';

interface Holding {
  contractId: number;
  /** Days since 1970-01-01. */
  from: number;
  until: number;
  /** Of the same number or name, at another time. */
  other?: Holding;
}

/** Past this, loading every number costs less than asking for each. */
const MOST_RECORDS_ASKED = 3_000;

/** A national number is looked up much faster as a number than as text. */
const fastKey = (key: string) => (/^[1-9]\d{8}$/.test(key) ? Number(key) : key);

const senderKey = (name: string) => `@${name.toLowerCase()}`;

/** Who held each number and sender ID on a day: the rule of `../holders.ts`, for calls that are not stored yet. */
export class HolderTable {
  /** By number, or by sender ID in lower case after an `@`. */
  private holdings = new Map<string | number, Holding>();
  private asked = 0;

  constructor(private readonly connection: pg.ClientBase) {}

  get isWhole(): boolean {
    return this.asked > MOST_RECORDS_ASKED;
  }

  /** Readies the table for these records. */
  async load(records: CallRecord[]): Promise<void> {
    this.asked += records.length;
    const some = this.isWhole ? null : records;
    const period = `"contractId", "from" - '1970-01-01' AS from, coalesce(until, '9999-12-31') - '1970-01-01' AS until`;
    const { rows } = await this.connection.query<Holding & { key: string }>(
      `SELECT number AS key, ${period} FROM "NumberHolding" WHERE $1::text[] IS NULL OR number = ANY($1)
       UNION ALL
       SELECT '@' || lower(name), ${period} FROM "SenderId"
       WHERE "from" IS NOT NULL AND ($2::text[] IS NULL OR lower(name) = ANY($2))`,
      [some?.flatMap(({ from, to }) => [from, to]), some?.flatMap(({ sender }) => sender?.toLowerCase() ?? [])],
    );
    this.holdings = new Map();
    for (const { key, contractId, from, until } of rows) {
      this.holdings.set(fastKey(key), { contractId, from, until, other: this.holdings.get(fastKey(key)) });
    }
  }

  holderOf(key: string, day: number): number | null {
    let holding = this.holdings.get(fastKey(key));
    while (holding && (day < holding.from || day > holding.until)) holding = holding.other;
    return holding?.contractId ?? null;
  }

  payerOf({ sender, from }: CallRecord, day: number): number | null {
    return (sender === null ? null : this.holderOf(senderKey(sender), day)) ?? this.holderOf(from, day);
  }
}
