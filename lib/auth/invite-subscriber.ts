import { randomUUID } from 'node:crypto';
import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { claimEmail } from './claim-email';
import { deliverInvitation, type Invitation, type InvitationWay } from './links/deliver-invitation';

/**
 * A subscriber has one account in the portal. Inviting its address again gives a link for a new password; inviting
 * another address takes the account away from the old one at once.
 */
export function inviteSubscriber(
  db: Db,
  context: Context,
  subscriberId: number,
  { email: typed, by }: { email: string; by: InvitationWay },
): Promise<Invitation> {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SELECT FROM "Subscriber" WHERE id = ${subscriberId} FOR NO KEY UPDATE`;
    const { name } = await requireNamedSubscriber(tx, subscriberId);
    const before = await tx.user.findUnique({ where: { subscriberId } });
    const email = await claimEmail(tx, typed, before?.id);
    const isSameHolder = before?.email === email && !before.disabled;
    const user = await tx.user.upsert({
      where: { subscriberId },
      create: { email, name, role: 'subscriber', subscriberId, createdAt: context.clock.now() },
      update: isSameHolder ? { name } : { name, email, disabled: false, passwordHash: null, signInKey: randomUUID() },
    });
    const invitation = await deliverInvitation(tx, context.clock, user.id, by);
    await recordAudit(tx, context, {
      action: 'user.invited',
      summary: { pl: `Zaproszono do portalu: ${email}`, en: `Invited ${email} to the portal` },
      subscriberId,
      before: before ? { email: before.email } : undefined,
      after: { email, by },
    });
    return invitation;
  });
}
