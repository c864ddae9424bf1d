import type { Context } from '@/lib/audit/context';
import { type ChangeCost, previewChange } from '@/lib/billing/preview-change';
import type { Db } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { carryOutRequest } from './close-request';

/** What carrying a request out would add to the subscriber's bills. */
export async function previewRequest(
  db: Db,
  context: Context,
  decision: Parameters<typeof carryOutRequest>[2],
): Promise<ChangeCost> {
  const request = await db.portalRequest.findUnique({ where: { id: decision.id } });
  if (!request) refuse('request-unknown', { en: 'There is no such request.', pl: 'Nie ma takiego zgłoszenia.' });
  return previewChange(db, context, request.subscriberId, (tx) => carryOutRequest(tx, context, decision));
}
