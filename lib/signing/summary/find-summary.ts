import type { Db } from '@/lib/db/client';
import type { ContractSummary } from './contract-summary';

/** Null for an agreement that was imported, and so was not signed here. */
export async function findSummary(db: Db, contractId: number, agreementId: number): Promise<ContractSummary | null> {
  const signing = await db.signing.findFirst({ where: { agreementId, agreement: { contractId } } });
  return signing && (signing.summary as unknown as ContractSummary);
}
