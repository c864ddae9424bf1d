import type pg from 'pg';
import type { Month } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Transaction } from '@/lib/db/client';
import type { UsageSummary } from '@/lib/rating/usage-summary';
import { loadUsage } from '../load-usage';
import { MonthRater } from './month-rater';

export const CONTRACTS_IN_GROUP = 500;

/** The contracts that are in memory while their calls are rated, each month going on from its saved sums. */
export class ContractGroup {
  readonly raters: MonthRater[] = [];
  private readonly latest = new Map<number | null, MonthRater>();

  private constructor(
    readonly contractIds: number[],
    private readonly histories: Map<number, ContractHistory>,
    private readonly saved: Map<string, UsageSummary>,
  ) {}

  static async load(tx: Transaction, contractIds: number[], months: Month[]): Promise<ContractGroup> {
    const histories = await loadHistories(tx, { id: { in: contractIds } });
    const usage = await loadUsage(tx, { contractId: { in: contractIds }, month: { in: months } });
    return new ContractGroup(
      contractIds,
      new Map(histories.map((history) => [history.id, history])),
      new Map(usage.map(({ contractId, month, summary }) => [`${contractId} ${month}`, summary])),
    );
  }

  /** None for a contract that is not of this group. A contract's months are asked for in order. */
  raterOf(contractId: number | null, month: Month): MonthRater | undefined {
    const latest = this.latest.get(contractId);
    if (latest?.month === month) return latest;
    const history = contractId === null ? undefined : this.histories.get(contractId);
    if (!history) return undefined;
    const rater = new MonthRater(history, month, this.saved.get(`${contractId} ${month}`));
    this.raters.push(rater);
    this.latest.set(contractId, rater);
    return rater;
  }

  async saveUsage(connection: pg.ClientBase): Promise<void> {
    const rows = this.raters.map(({ history, month, lastAnsweredAt, summary }) => ({
      contractId: history.id,
      month,
      lastAnsweredAt: new Date(lastAnsweredAt),
      summary,
    }));
    await connection.query(
      `INSERT INTO "UsageMonth" SELECT * FROM json_populate_recordset(NULL::"UsageMonth", $1)
       ON CONFLICT ("contractId", month) DO UPDATE
       SET "lastAnsweredAt" = greatest("UsageMonth"."lastAnsweredAt", excluded."lastAnsweredAt"), summary = excluded.summary`,
      [JSON.stringify(rows)],
    );
  }
}
