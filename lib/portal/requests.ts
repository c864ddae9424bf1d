import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import type { Paged } from '@/lib/paging/paging';
import { withdrawRequest } from '@/lib/requests/close-request';
import { fileRequest } from '@/lib/requests/file-request';
import { type ListedRequest, listRequests } from '@/lib/requests/list-requests';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { findOwnHistory, refuseNotFound } from './own';

export const MESSAGE_TOPICS = ['other', 'details', 'unblock'] as const;
type Topic = (typeof MESSAGE_TOPICS)[number];

const SUBJECTS: Record<Topic, Text> = {
  other: { en: 'A question or another matter', pl: 'Pytanie lub inna sprawa' },
  details: { en: 'Change of the details on invoices', pl: 'Zmiana danych na fakturach' },
  unblock: { en: 'Lifting a block', pl: 'Zdjęcie blokady' },
};

export function listOwnRequests(db: Db, subscriberId: number, page = 1): Promise<Paged<ListedRequest>> {
  return listRequests(db, { subscriberId, page });
}

export async function sendMessage(
  db: Db,
  context: Context,
  subscriberId: number,
  { topic, contractId, message }: { topic: Topic; contractId: number | null; message: string },
): Promise<void> {
  if (contractId !== null && !(await findOwnHistory(db, { subscriberId, contractId }))) refuseNotFound();
  if (message.trim() === '') {
    refuse('message-missing', { en: 'Say what you need.', pl: 'Napisz, w czym możemy pomóc.' }, 'message');
  }
  const request = { subscriberId, contractId: contractId ?? undefined, kind: topic, subject: SUBJECTS[topic], message };
  await fileRequest(db, context, request);
}

export async function withdrawOwnRequest(db: Db, context: Context, subscriberId: number, id: number): Promise<void> {
  if ((await db.portalRequest.count({ where: { id, subscriberId } })) === 0) refuseNotFound();
  await withdrawRequest(db, context, { id, subscriberId });
}
