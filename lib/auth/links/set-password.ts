import type { Clock } from '@/lib/calendar/clock';
import { type Db, inTransaction } from '@/lib/db/client';
import { refuseIfAny } from '@/lib/text/refusal';
import { forgiveAttempts } from '../attempts';
import { lockUser } from '../lock-user';
import { checkNewPassword, hashPassword } from '../password';
import { actingAs, recordUserEvent } from '../record-user-event';
import { type OpenedSignIn, openSignIn } from '../sign-ins';
import { updateAndRevoke } from '../update-and-revoke';
import { findLinkHolder, type Link, redeemLink, refuseDeadLink } from './one-time-links';

/** Uses up an invitation or a reset link, ends the user's sign-ins and opens a new one. A second factor stays. */
export async function setPassword(
  db: Db,
  clock: Clock,
  { password, address, ...link }: Link & { password: string; address: string },
): Promise<OpenedSignIn> {
  const { id } = (await findLinkHolder(db, clock, link)) ?? refuseDeadLink();
  refuseIfAny(checkNewPassword(password));
  const passwordHash = await hashPassword(password);

  return inTransaction(db, async (tx) => {
    await lockUser(tx, id);
    await redeemLink(tx, clock, link);
    const user = await updateAndRevoke(tx, id, { passwordHash });
    await forgiveAttempts(tx, { kind: 'password', account: user.email });
    await recordUserEvent(tx, actingAs(user, clock), user, {
      action: 'user.password-set',
      summary: { pl: 'Ustawiono hasło z jednorazowego linku', en: 'Set a password by a one-time link' },
      after: { link: link.purpose, address },
    });
    return openSignIn(tx, clock, user, { address });
  });
}
