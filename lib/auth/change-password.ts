import type { Context } from '@/lib/audit/context';
import { type Database, inTransaction } from '@/lib/db/client';
import { refuse, refuseIfAny } from '@/lib/text/refusal';
import { type Confirmation, confirmPassword } from './confirm-password';
import { lockUser } from './lock-user';
import { checkNewPassword, hashPassword } from './password';
import { recordUserEvent } from './record-user-event';
import { updateAndRevoke } from './update-and-revoke';

/** Ends all the user's sign-ins. */
export async function changePassword(
  db: Database,
  context: Context,
  change: Confirmation & { password: string },
): Promise<void> {
  const user = await confirmPassword(db, change);
  refuseIfAny(checkNewPassword(change.password));
  const passwordHash = await hashPassword(change.password);

  await inTransaction(db, async (tx) => {
    if ((await lockUser(tx, user.id)).signInKey !== user.signInKey) {
      refuse('account-changed', {
        pl: 'Konto zostało w międzyczasie zmienione. Zaloguj się ponownie.',
        en: 'The account has been changed meanwhile. Sign in again.',
      });
    }
    await updateAndRevoke(tx, user.id, { passwordHash });
    const summary = { pl: 'Zmieniono hasło', en: 'Changed the password' };
    await recordUserEvent(tx, context, user, { action: 'user.password-changed', summary });
  });
}
