import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { recordUserEvent } from './record-user-event';

/** The account goes with its sign-ins and links, which frees its address for another subscriber. */
export function withdrawPortalAccess(db: Db, context: Context, subscriberId: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    const user =
      (await tx.user.findUnique({ where: { subscriberId } })) ??
      refuse('no-portal-access', {
        pl: 'Ten abonent nie ma dostępu do portalu.',
        en: 'This subscriber has no access to the portal.',
      });
    await tx.user.deleteMany({ where: { id: user.id } });
    await recordUserEvent(tx, context, user, {
      action: 'user.withdrawn',
      summary: { pl: 'Odebrano dostęp do portalu', en: 'Withdrew access to the portal' },
      before: { email: user.email },
    });
  });
}
