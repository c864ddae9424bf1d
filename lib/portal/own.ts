import type { IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';

// Every function of this folder takes the signed-in subscriber's id, and looks any other id up together with it.

export interface OwnContract {
  subscriberId: number;
  contractId: number;
}

/** The same words for another subscriber's id as for one that names nothing. */
export function refuseNotFound(field?: string): never {
  return refuse('not-found', { en: 'This is not on your account.', pl: 'Nie ma tego na Twoim koncie.' }, field);
}

export async function findOwnHistory(db: Db, own: OwnContract): Promise<ContractHistory | null> {
  const [history] = await loadHistories(db, { id: own.contractId, subscriberId: own.subscriberId });
  return history ?? null;
}

export function hasEnded({ end }: ContractHistory, today: IsoDate): boolean {
  return end !== null && end < today;
}

/** One that can still be changed. */
export async function requireOwnRunning(db: Db, today: IsoDate, own: OwnContract): Promise<ContractHistory> {
  const history = (await findOwnHistory(db, own)) ?? refuseNotFound();
  if (hasEnded(history, today)) {
    refuse('contract-ended', { en: 'This contract has ended.', pl: 'Ta umowa już się zakończyła.' });
  }
  return history;
}
