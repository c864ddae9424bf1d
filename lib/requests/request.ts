import type { Permission } from '@/lib/auth/permissions';
import type { Transaction } from '@/lib/db/client';
import type { PortalRequest } from '@/lib/db/generated/client';
import type { RequestKind } from '@/lib/db/generated/enums';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

export type Request = Omit<PortalRequest, 'subject'> & { subject: Text };

/** Carrying a request out takes the permission that the same change takes at the desk. */
export const NEEDED_TO_CARRY_OUT: Record<RequestKind, Permission> = {
  pack: 'contracts.edit',
  sender_id: 'numbers.manage',
  itemised_bill: 'subscribers.edit',
  plan_change: 'contracts.edit',
  unblock: 'complaints.handle',
  details: 'subscribers.edit',
  other: 'complaints.handle',
};

export function toRequest<Row extends PortalRequest>(row: Row): Omit<Row, 'subject'> & { subject: Text } {
  return { ...row, subject: row.subject as Text };
}

function refuseClosed(): never {
  return refuse('request-closed', {
    en: 'This request is no longer waiting. Reload the page to see what became of it.',
    pl: 'To zgłoszenie już nie czeka na decyzję. Odśwież stronę, aby zobaczyć, co się z nim stało.',
  });
}

/** Of two who close one request at the same moment, the second is refused. */
export async function markClosed(
  tx: Transaction,
  where: { id: number; subscriberId?: number },
  data: Pick<PortalRequest, 'status' | 'answer' | 'closedAt'>,
): Promise<Request> {
  const [row] = await tx.portalRequest.updateManyAndReturn({ where: { ...where, status: 'waiting' }, data });
  return row ? toRequest(row) : refuseClosed();
}
