import type { Context } from '@/lib/audit/context';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { earlier, firstDayOf, type Month } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import type { Bar } from '@/lib/contract-history/barring';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { Call, Prisma } from '@/lib/db/generated/client';
import { lock } from '@/lib/db/locks';
import { fromGrosze, sum, toAmount } from '@/lib/money/money';
import type { Text } from '@/lib/text/text';
import { rerateCalls } from '../rerate-calls';
import { barredCalls } from './barred-groups';
import { callsOfGroup, findParkedGroup, refuseChanged } from './parked-groups';

/** A group of parked calls, one of calls made despite a block, or calls by id. `count` is how many the person saw. */
export type CallChoice = (
  { group: string } | { contractId: number; bar: Bar } | { id: string; month: Month } | { ids: string[] }
) & {
  count?: number;
};

export type Decided = Pick<Call, 'status' | 'charge' | 'basis' | 'category' | 'decision'>;

interface Decision {
  action: string;
  describe(count: number): Text;
  decide(call: Call): Partial<Decided>;
}

async function whereOf(db: Db, choice: CallChoice): Promise<Prisma.CallWhereInput> {
  if ('bar' in choice) return barredCalls(choice);
  if ('ids' in choice) return { id: { in: choice.ids } };
  if ('id' in choice) return { id: choice.id, month: choice.month };
  return callsOfGroup(db, (await findParkedGroup(db, choice.group)) ?? refuseChanged());
}

/** The calls as a whole: the trail outlives them, so it names none. */
function stateOf(calls: Call[]): object {
  const charge = toAmount(sum(calls.map((call) => fromGrosze(call.charge ?? 0))));
  return { status: [...new Set(calls.map(({ status }) => status))], charge };
}

async function auditEvents(
  tx: Transaction,
  before: Call[],
  after: Call[],
  { action, describe }: Decision,
): Promise<AuditEvent[]> {
  const were = groupBy(before, ({ contractId }) => contractId);
  const contracts = await tx.contract.findMany({ where: { id: { in: [...were.keys()].filter((id) => id !== null) } } });
  const owners = new Map(contracts.map(({ id, subscriberId }) => [id, { contractId: id, subscriberId }]));
  return [...groupBy(after, ({ contractId }) => contractId)].map(([id, calls]) => ({
    action,
    summary: describe(calls.length),
    ...owners.get(id ?? 0),
    before: stateOf(were.get(id) ?? []),
    after: stateOf(calls),
  }));
}

/** Writes what staff decided on each call, and brings the months' sums in line. Gives the calls as they then are. */
export function decideCalls(db: Db, context: Context, choice: CallChoice, decision: Decision): Promise<Call[]> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const before = await tx.call.findMany({ where: await whereOf(tx, choice) });
    if (before.length === 0 || before.length !== (choice.count ?? before.length)) refuseChanged();
    const calls = before.map((call) => ({ ...call, ...decision.decide(call) }));
    await tx.$executeRaw`
      UPDATE "Call" call SET (status, charge, basis, category, decision) =
        (decided.status, decided.charge, decided.basis, decided.category, decided.decision)
      FROM json_populate_recordset(NULL::"Call", ${JSON.stringify(calls)}::json) decided
      WHERE call.id = decided.id AND call.month = decided.month`;
    const contractIds = [...new Set(calls.flatMap(({ contractId }) => contractId ?? []))];
    await rerateCalls(tx, contractIds, firstDayOf(calls.map(({ month }) => month).reduce(earlier)));
    await recordAudit(tx, context, await auditEvents(tx, before, calls, decision));
    return calls;
  });
}
