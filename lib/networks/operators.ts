import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';
import { containing } from '@/lib/paging/containing';
import { type Paged, readPage } from '@/lib/paging/paging';
import { refuse } from '@/lib/text/refusal';
import { beginChange } from './network-tables';
import type { OthersNetwork } from './operator-names';

export interface ListedOperator {
  id: number;
  name: string;
  network: OthersNetwork | null;
}

/** Those with a network first. */
export function listOperators(
  db: Db,
  { page, search }: { page: number; search?: string },
): Promise<Paged<ListedOperator>> {
  const where = { name: search === undefined ? undefined : containing(search) };
  return readPage(
    page,
    async (window) =>
      (await db.networkOperator.findMany({
        where,
        select: { id: true, name: true, network: true },
        orderBy: [{ network: 'asc' }, { key: 'asc' }],
        ...window,
      })) as ListedOperator[],
    () => db.networkOperator.count({ where }),
  );
}

/** Says whose prices an operator's numbers take. Calls that are stored keep theirs until they are re-rated. */
export function setOperatorNetwork(
  db: Db,
  context: Context,
  input: { id: number; network: OthersNetwork },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const { id, network } = input;
    await beginChange(tx);
    const operator =
      (await tx.networkOperator.findUnique({ where: { id } })) ??
      refuse('operator-unknown', { pl: 'Nie ma takiego operatora.', en: 'There is no such operator.' });
    await tx.networkOperator.update({ where: { id }, data: { network } });
    await recordAudit(tx, context, {
      action: 'network.set',
      summary: {
        pl: `Sieć operatora ${operator.name}: ${NETWORK_NAMES[network].pl}`,
        en: `The network of ${operator.name}: ${NETWORK_NAMES[network].en}`,
      },
      before: { network: operator.network },
      after: { network },
    });
  });
}
