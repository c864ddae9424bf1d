import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { claimEmail } from '../claim-email';
import { recordUserEvent } from '../record-user-event';
import { updateAndRevoke } from '../update-and-revoke';
import { lockStaffMember, requireAnotherAdministrator, type StaffDetails } from './staff-member';

/** A new role or address ends the user's sign-ins and links. */
export function editStaff(db: Db, context: Context, input: StaffDetails & { userId: number }): Promise<void> {
  return inTransaction(db, async (tx) => {
    const user = await lockStaffMember(tx, input.userId);
    const before = { name: user.name, email: user.email, role: user.role };
    const after = { name: input.name, email: await claimEmail(tx, input.email, user.id), role: input.role };
    if (after.role !== 'administrator') await requireAnotherAdministrator(tx, user);
    if (after.role !== before.role || after.email !== before.email) await updateAndRevoke(tx, user.id, after);
    else if (after.name !== before.name) await tx.user.update({ where: { id: user.id }, data: after });
    else return;
    const summary = { pl: 'Zmieniono konto pracownika', en: 'Changed a staff account' };
    await recordUserEvent(tx, context, user, { action: 'user.changed', summary, before, after });
  });
}
