import type { Context } from '@/lib/audit/context';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import type { IsoDate } from '@/lib/calendar/dates';
import { findCallers } from '@/lib/calls/find-callers';
import { rerateUnlessImporting } from '@/lib/calls/rerate-unless-importing';
import { groupBy } from '@/lib/collections/group-by';
import type { ContractHistory } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { refuse, refuseIfAny } from '@/lib/text/refusal';
import { newBreaches } from './check-history';
import { endLapsedBars } from './end-lapsed-bars';

export interface ContractTarget {
  contractId: number;
  /** The revision that the person saw. What acts by itself leaves it out. */
  revision?: number;
}

export interface ContractChange extends Omit<AuditEvent, 'subscriberId' | 'contractId'> {
  /** The first day that the change affects. */
  since: IsoDate;
}

/** Those that the contract now holds on other days. */
function numbersMoved(before: ContractHistory, after: ContractHistory): string[] {
  const holdings = groupBy(
    [...before.numbers, ...after.numbers],
    ({ number, from, until }) => `${number} ${from} ${until}`,
  );
  return [...holdings.values()].flatMap(([holding, unchanged]) => (holding && !unchanged ? holding.number : []));
}

/**
 * Every change to a contract's history goes through here. It is refused if someone else changed the contract first, or
 * if it breaks a rule of the price list that held before; else the calls are rated again and the audit trail written.
 * The next bill run then finds the difference by itself.
 */
export function changeContract(
  db: Db,
  context: Context,
  { contractId, revision }: ContractTarget,
  change: (tx: Transaction, history: ContractHistory) => Promise<ContractChange>,
): Promise<ContractHistory> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const before = await loadHistory(tx, { id: contractId });
    await requireNamedSubscriber(tx, before.subscriberId);
    if (revision !== undefined && revision !== before.revision) {
      refuse('contract-changed', {
        en: 'Someone changed this contract after you opened it. Reload the page to see what they did.',
        pl: 'Ktoś zmienił tę umowę po jej otwarciu. Odśwież stronę, aby zobaczyć zmiany.',
      });
    }
    const { since, ...event } = await change(tx, before);
    await tx.contract.update({ where: { id: contractId }, data: { revision: { increment: 1 } } });

    const after = await endLapsedBars(tx, await loadHistory(tx, { id: contractId }));
    refuseIfAny(newBreaches(before, after));
    const callers = await findCallers(tx, numbersMoved(before, after), since);
    await rerateUnlessImporting(tx, [contractId, ...callers], since);
    await recordAudit(tx, context, { ...event, subscriberId: before.subscriberId, contractId });
    return after;
  });
}
