import type { Context } from '@/lib/audit/context';
import { type Database, type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { forgiveAttempts } from '../attempts';
import { type Confirmation, confirmPassword } from '../confirm-password';
import { lockUser } from '../lock-user';
import { recordUserEvent } from '../record-user-event';
import { updateAndRevoke } from '../update-and-revoke';

async function removeTotp(tx: Transaction, context: Context, user: User): Promise<void> {
  await tx.user.update({ where: { id: user.id }, data: { totpSecret: null, totpStep: null } });
  await tx.recoveryCode.deleteMany({ where: { userId: user.id } });
  await forgiveAttempts(tx, { kind: 'code', account: user.email });
  const summary = { pl: 'Wyłączono weryfikację dwuetapową', en: 'Turned off two-step sign-in' };
  await recordUserEvent(tx, context, user, { action: 'user.totp-off', summary });
}

export async function turnOffOwnTotp(db: Database, context: Context, who: Confirmation): Promise<void> {
  await confirmPassword(db, who);
  await inTransaction(db, async (tx) => removeTotp(tx, context, await lockUser(tx, who.userId)));
}

/** For a lost phone, which may itself be signed in; so every sign-in ends. */
export function resetTotp(db: Db, context: Context, userId: number): Promise<void> {
  return inTransaction(db, async (tx) => {
    const user = await lockUser(tx, userId);
    if (user.totpStep === null) return;
    await removeTotp(tx, context, user);
    await updateAndRevoke(tx, userId, {});
  });
}
