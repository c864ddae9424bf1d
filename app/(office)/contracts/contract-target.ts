import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import type { ContractHistory } from '@/lib/contract-history/history';

/** Extend it for an action that changes a contract, and pass the parsed input as the use case's target. */
export const contractTarget = z.object({ contractId: input.id, revision: input.id });

/** For the form's `fixed`. */
export function targetOf({ id, revision }: ContractHistory): z.output<typeof contractTarget> {
  return { contractId: id, revision };
}
