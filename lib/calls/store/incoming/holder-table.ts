import type pg from 'pg';
import type { IsoDate } from '@/lib/calendar/dates';
import type { CallRecord } from '../../call-record';

interface Holding {
  /** A number, or a sender ID in lower case after an `@`. */
  key: string;
  contractId: number;
  from: IsoDate;
  until: IsoDate;
  /** Of the same number or name, at another time. */
  other?: Holding;
}

/** Past this, loading every number costs less than asking for each. */
const MOST_RECORDS_ASKED = 3_000;

const senderKey = (name: string) => `@${name.toLowerCase()}`;

/** Who held each number and sender ID on a day: the rule of `../holders.ts`, for calls that are not stored yet. */
export class HolderTable {
  private holdings = new Map<string, Holding>();
  private asked = 0;

  constructor(private readonly connection: pg.ClientBase) {}

  get isWhole(): boolean {
    return this.asked > MOST_RECORDS_ASKED;
  }

  /** Readies the table for these records. */
  async load(records: CallRecord[]): Promise<void> {
    this.asked += records.length;
    const some = this.isWhole ? null : records;
    const period = `"contractId", "from"::text, coalesce(until, '9999-12-31')::text AS until`;
    const { rows } = await this.connection.query<Holding>(
      `SELECT number AS key, ${period} FROM "NumberHolding" WHERE $1::text[] IS NULL OR number = ANY($1)
       UNION ALL
       SELECT '@' || lower(name), ${period} FROM "SenderId"
       WHERE "from" IS NOT NULL AND ($2::text[] IS NULL OR lower(name) = ANY($2))`,
      [some?.flatMap(({ from, to }) => [from, to]), some?.flatMap(({ sender }) => sender?.toLowerCase() ?? [])],
    );
    this.holdings = new Map();
    for (const holding of rows) {
      holding.other = this.holdings.get(holding.key);
      this.holdings.set(holding.key, holding);
    }
  }

  holderOf(key: string, day: IsoDate): number | null {
    let holding = this.holdings.get(key);
    while (holding && (day < holding.from || day > holding.until)) holding = holding.other;
    return holding?.contractId ?? null;
  }

  payerOf({ sender, from }: CallRecord, day: IsoDate): number | null {
    return (sender === null ? null : this.holderOf(senderKey(sender), day)) ?? this.holderOf(from, day);
  }
}
