import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { recordUserEvent } from '../record-user-event';
import { updateAndRevoke } from '../update-and-revoke';
import { lockStaffMember, requireAnotherAdministrator } from './staff-member';

const DISABLED = { action: 'user.disabled', summary: { pl: 'Zablokowano konto', en: 'Disabled the account' } };
const ENABLED = { action: 'user.enabled', summary: { pl: 'Odblokowano konto', en: 'Enabled the account' } };

/** Staff are never deleted, as the audit trail names them. Enabling brings back no earlier sign-in or link. */
export function setStaffDisabled(
  db: Db,
  context: Context,
  { userId, disabled }: { userId: number; disabled: boolean },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const user = await lockStaffMember(tx, userId);
    if (user.disabled === disabled) return;
    if (disabled) await requireAnotherAdministrator(tx, user);
    await updateAndRevoke(tx, userId, { disabled });
    const change = { before: { disabled: user.disabled }, after: { disabled } };
    await recordUserEvent(tx, context, user, { ...(disabled ? DISABLED : ENABLED), ...change });
  });
}
