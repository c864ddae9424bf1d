import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { can } from '@/lib/auth/permissions';
import { chargeItemisedFee, listItemisedFees } from '@/lib/contracts/itemised-fee';
import { orderAddon } from '@/lib/contracts/order-addon';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { RequestStatus, Role } from '@/lib/db/generated/enums';
import { lock } from '@/lib/db/locks';
import { letterText } from '@/lib/delivery/letter-text';
import { portalAddresses } from '@/lib/delivery/portal-addresses';
import { sendLetter } from '@/lib/delivery/send-letter';
import { grantSenderId } from '@/lib/sender-ids/sender-id-steps';
import { getSeller } from '@/lib/settings/seller';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { markClosed, NEEDED_TO_CARRY_OUT, type Request } from './request';

type Outcome = Exclude<RequestStatus, 'waiting'>;

const OUTCOMES: Record<Outcome, Text> = {
  done: { en: 'Request carried out', pl: 'Zgłoszenie zrealizowane' },
  declined: { en: 'Request declined', pl: 'Zgłoszenie odrzucone' },
  withdrawn: { en: 'Request withdrawn', pl: 'Zgłoszenie wycofane' },
};

async function close(
  tx: Transaction,
  context: Context,
  where: { id: number; subscriberId?: number },
  status: Outcome,
  answer: string | null,
): Promise<Request> {
  const request = await markClosed(tx, where, { status, answer, closedAt: context.clock.now() });
  await recordAudit(tx, context, {
    action: `request.${status}`,
    summary: inBoth((locale) => `${OUTCOMES[status][locale]}: ${request.subject[locale]}`),
    subscriberId: request.subscriberId,
    contractId: request.contractId ?? undefined,
    before: { status: 'waiting' },
    after: { status },
  });
  return request;
}

/** By e-mail only: the portal shows the outcome, so it is not worth a stamp. */
async function tell(tx: Transaction, context: Context, request: Request, outcome: Outcome): Promise<void> {
  const { subscriberId, subject, answer } = request;
  if ((await tx.subscriber.count({ where: { id: subscriberId, email: { not: null } } })) === 0) return;
  const portal = (await portalAddresses(tx, [subscriberId])).get(subscriberId);
  const text = letterText(await getSeller(tx), [
    `${outcome === 'done' ? 'załatwiliśmy zgłoszenie' : 'nie możemy zrealizować zgłoszenia'}: ${subject.pl}.`,
    answer,
    `Wszystkie zgłoszenia są w portalu abonenta, w zakładce Pomoc${portal ? `:\n${portal}/help` : '.'}`,
  ]);
  await sendLetter(tx, context, { subscriberId, subject: `${OUTCOMES[outcome].pl}: ${subject.pl}`, text });
}

/** Kinds that are not named here are done by hand, on the contract's or the subscriber's page. */
async function apply(tx: Transaction, context: Context, { kind, subscriberId, contractId, item }: Request) {
  if (contractId === null || item === null) return;
  if (kind === 'pack') await orderAddon(tx, context, { contractId }, { addonId: item });
  if (kind === 'sender_id') await grantSenderId(tx, context, { contractId }, item);
  if (kind === 'itemised_bill') {
    const fees = await listItemisedFees(tx, context.clock.today(), subscriberId);
    const fee = fees.find((each) => each.contractId === contractId && each.month === item);
    if (fee && !fee.isCharged) await chargeItemisedFee(tx, context, fee);
  }
}

export function carryOutRequest(
  db: Db,
  context: Context,
  { id, answer, by }: { id: number; answer: string | null; by: { role: Role } },
): Promise<Request> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const request = await close(tx, context, { id }, 'done', answer);
    if (!can(by, NEEDED_TO_CARRY_OUT[request.kind])) {
      refuse('request-not-yours', {
        en: 'Your role cannot make this change. Leave the request to customer service.',
        pl: 'Twoja rola nie pozwala na tę zmianę. Zostaw zgłoszenie obsłudze klienta.',
      });
    }
    if (request.kind === 'other') requireAnswer(answer);
    await apply(tx, context, request);
    await tell(tx, context, request, 'done');
    return request;
  });
}

function requireAnswer(answer: string | null): void {
  if (answer?.trim()) return;
  refuse(
    'answer-missing',
    { en: 'Write an answer to the subscriber.', pl: 'Napisz odpowiedź dla abonenta.' },
    'answer',
  );
}

export function declineRequest(db: Db, context: Context, { id, answer }: { id: number; answer: string }) {
  return inTransaction(db, async (tx) => {
    requireAnswer(answer);
    await tell(tx, context, await close(tx, context, { id }, 'declined', answer), 'declined');
  });
}

export function withdrawRequest(db: Db, context: Context, where: { id: number; subscriberId: number }) {
  return inTransaction(db, async (tx) => void (await close(tx, context, where, 'withdrawn', null)));
}
