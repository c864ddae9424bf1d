import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import type { RequestKind } from '@/lib/db/generated/enums';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { type Request, toRequest } from './request';

export const MOST_WAITING = 10;

export interface NewRequest {
  subscriberId: number;
  contractId?: number;
  kind: RequestKind;
  item?: string;
  subject: Text;
  message?: string | null;
}

/** The caller has checked that the contract is the subscriber's. */
export function fileRequest(db: Db, context: Context, request: NewRequest): Promise<Request> {
  const { subscriberId, contractId = null, kind, item = null, subject, message = null } = request;
  return inTransaction(db, async (tx) => {
    // So that two taps on a slow connection make one request.
    await tx.$executeRaw`SELECT 1 FROM "Subscriber" WHERE id = ${subscriberId} FOR NO KEY UPDATE`;
    const waiting = await tx.portalRequest.findMany({ where: { subscriberId, status: 'waiting' } });
    const isRepeated = waiting.some(
      (other) =>
        other.kind === kind &&
        other.contractId === contractId &&
        (item === null ? other.message === message : other.item === item),
    );
    if (isRepeated) {
      refuse('request-repeated', {
        en: 'We already have this request, and will answer it under Help.',
        pl: 'Mamy już to zgłoszenie. Odpowiedź pojawi się w zakładce Pomoc.',
      });
    }
    if (waiting.length >= MOST_WAITING) {
      refuse('too-many-requests', {
        en: `${MOST_WAITING} of your requests are waiting. Withdraw one under Help, or wait for an answer.`,
        pl: `Na odpowiedź czeka już ${MOST_WAITING} Twoich zgłoszeń. Wycofaj któreś w zakładce Pomoc albo poczekaj.`,
      });
    }
    const row = await tx.portalRequest.create({
      data: { subscriberId, contractId, kind, item, subject, message, createdAt: context.clock.now() },
    });
    await recordAudit(tx, context, {
      action: 'request.filed',
      summary: { en: `Request from the portal: ${subject.en}`, pl: `Zgłoszenie z portalu: ${subject.pl}` },
      subscriberId,
      contractId: request.contractId,
      after: { kind, item },
    });
    return toRequest(row);
  });
}
