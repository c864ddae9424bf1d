import type { ReactNode } from 'react';
import type { Preview } from '@/app/_ui/form/form';
import type { Context } from '@/lib/audit/context';
import { previewChange } from '@/lib/billing/preview-change';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { Db, Transaction } from '@/lib/db/client';
import { ChangePreview } from './change-preview';

/** The first step of a form that changes a contract. `explain` adds words above the cost, from what `work` gave. */
export async function showCost<Result>(
  { db, context }: { db: Db; context: Context },
  { contractId }: { contractId: number },
  work: (tx: Transaction) => Promise<Result>,
  explain?: (result: Result) => ReactNode | Promise<ReactNode>,
): Promise<Preview> {
  const { subscriberId } = await loadHistory(db, { id: contractId });
  const { result, ...cost } = await previewChange(db, context, subscriberId, work);
  return {
    content: (
      <>
        {await explain?.(result)}
        <ChangePreview preview={cost} />
      </>
    ),
  };
}
