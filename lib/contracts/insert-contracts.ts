import type { ContractHistory } from '@/lib/contract-history/history';
import { insertRows, reserveIds } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';

const TABLES = {
  agreements: 'Agreement',
  addons: 'AddonOrder',
  numbers: 'NumberHolding',
  senderIds: 'SenderId',
  guarantees: 'PriceGuarantee',
  restrictions: 'Restriction',
  promotions: 'Promotion',
  purchases: 'Purchase',
} as const;

function columnsOf(entry: object, contractId: number): object {
  const stored = Object.entries(entry).filter(([key]) => key !== 'id' && key !== 'tariff');
  return { ...Object.fromEntries(stored), contractId };
}

/** Stores new contracts with all their history, and gives their ids. The ids within the histories are ignored. */
export async function insertContracts(tx: Transaction, histories: ContractHistory[]): Promise<number[]> {
  const ids = await reserveIds(tx, 'Contract', histories.length);
  const contracts = histories.map((history, index) => ({ ...history, id: ids[index] as number }));
  await insertRows(
    tx,
    'Contract',
    contracts.map(({ id, ref, subscriberId, start, end, billedUntil }) => ({
      id,
      ref,
      subscriberId,
      start,
      end,
      billedUntil,
    })),
  );
  for (const part of Object.keys(TABLES) as (keyof typeof TABLES)[]) {
    await insertRows(
      tx,
      TABLES[part],
      contracts.flatMap((contract) => contract[part].map((entry) => columnsOf(entry, contract.id))),
    );
  }
  return ids;
}
