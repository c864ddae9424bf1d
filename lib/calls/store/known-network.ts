import { warsawDate } from '@/lib/calendar/zone';
import type { Networks } from '@/lib/networks/load-networks';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { PendingCall } from './pending-calls';

type Asking = Pick<PendingCall, 'toNumber' | 'instant' | 'network' | 'knownNetwork' | 'before'>;

/**
 * Fills in `knownNetwork` from the imported tables, where neither the record nor the operator's own numbers gave one.
 * A call that has been rated keeps what the tables said then, unless it is to be looked up `afresh`.
 */
export async function settleNetworks(networks: Networks, calls: Asking[], afresh: boolean): Promise<void> {
  const open: Asking[] = [];
  for (const call of calls) {
    if (call.network !== null || call.knownNetwork !== null) continue;
    const kept: Network | null | undefined = call.before?.agreementId ? call.before.knownNetwork : undefined;
    if (!afresh && kept !== undefined && kept !== 'own') call.knownNetwork = kept;
    else if (!networks.isEmpty) open.push(call);
  }
  if (open.length === 0) return;
  const lookUp = await networks.lookUp(open.map(({ toNumber }) => toNumber));
  for (const call of open) call.knownNetwork = lookUp(call.toNumber, warsawDate(call.instant))?.network ?? null;
}
