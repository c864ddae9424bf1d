import type { Month } from '@/lib/calendar/dates';
import { toRatingCall } from '@/lib/calls/explain-stored-call';
import type { CallResult } from '@/lib/calls/store/call-result';
import { MonthRater } from '@/lib/calls/store/month-rater';
import { charges } from '@/lib/charges/charges';
import { usageCharges } from '@/lib/charges/usage-charges';
import type { ContractHistory } from '@/lib/contract-history/history';
import { checkHistory } from '@/lib/contracts/check-history';
import { connectionOf, type Transaction } from '@/lib/db/client';
import type { Call as StoredCall } from '@/lib/db/generated/client';
import { type Money, sum } from '@/lib/money/money';
import { emptyUsage } from '@/lib/rating/usage-summary';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { isRefusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

/** Net. */
export interface MonthCost {
  fees: Money;
  calls: Money;
  parked: number;
}

/** `obstacle` says why the contract could not be on the draft. */
export type ContractOutcome = { history: ContractHistory } & (
  { before: MonthCost; after: MonthCost } | { obstacle: Text }
);

const CALLS_AT_ONCE = 10_000;

async function* storedCalls(tx: Transaction, month: Month, contractIds: number[]): AsyncGenerator<StoredCall[]> {
  const connection = await connectionOf(tx);
  await connection.query(
    `DECLARE month_calls NO SCROLL CURSOR FOR
     SELECT "contractId", "sourceId", "answeredAt", "fromNumber", "toNumber", service, quantity, network, "knownNetwork",
       clir, status, category, charge, basis
     FROM "Call" WHERE month = $1 AND "contractId" = ANY($2) AND quantity > 0
     ORDER BY "contractId", "answeredAt", "sourceId" COLLATE "C", "fromNumber" COLLATE "C", "toNumber" COLLATE "C", quantity, id`,
    [month, contractIds],
  );
  for (;;) {
    const { rows } = await connection.query<StoredCall>(`FETCH ${CALLS_AT_ONCE} FROM month_calls`);
    yield rows;
    if (rows.length < CALLS_AT_ONCE) break;
  }
  await connection.query('CLOSE month_calls');
}

function costOf({ history, month, summary }: MonthRater): MonthCost {
  return {
    fees: sum(charges(history, month).map(({ net }) => net)),
    calls: sum(usageCharges(history, month, summary).map(({ net }) => net)),
    parked: summary.unrated,
  };
}

function newBreach(history: ContractHistory, moved: ContractHistory): Text | undefined {
  const known = new Set(checkHistory(history).map(({ code }) => code));
  return checkHistory(moved).find(({ code }) => !known.has(code))?.text;
}

/**
 * One month of each contract, as it is and with `tariff` in place of some versions. Both sides are priced from one
 * reading of the calls, so an import that runs meanwhile cannot pass for a difference. Nothing is locked or written.
 */
export async function priceMonth(
  tx: Transaction,
  month: Month,
  histories: ContractHistory[],
  { tariff, versionIds }: { tariff: Tariff; versionIds: number[] },
): Promise<ContractOutcome[]> {
  const outcomes: ContractOutcome[] = [];
  const raters = new Map<number, [before: MonthRater, after: MonthRater]>();
  for (const history of histories) {
    const agreements = history.agreements.map((each) =>
      versionIds.includes(each.tariffVersionId) ? { ...each, tariff } : each,
    );
    const moved = { ...history, agreements: agreements as ContractHistory['agreements'] };
    const obstacle = newBreach(history, moved);
    if (obstacle) outcomes.push({ history, obstacle });
    else
      raters.set(history.id, [
        new MonthRater(history, month, emptyUsage()),
        new MonthRater(moved, month, emptyUsage()),
      ]);
  }
  for await (const calls of storedCalls(tx, month, [...raters.keys()])) {
    for (const stored of calls) {
      const call = toRatingCall(stored);
      for (const rater of raters.get(stored.contractId ?? 0) ?? [])
        rater.rate(call, null, stored as unknown as CallResult);
    }
  }
  for (const [before, after] of raters.values()) {
    try {
      outcomes.push({ history: before.history, before: costOf(before), after: costOf(after) });
    } catch (error) {
      if (!isRefusal(error) || !error.problems[0]) throw error;
      outcomes.push({ history: before.history, obstacle: error.problems[0].text });
    }
  }
  return outcomes;
}
