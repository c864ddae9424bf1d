import type { Context } from '@/lib/audit/context';
import { type Db, inTransaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { claimEmail } from '../claim-email';
import { deliverInvitation, type Invitation, type InvitationWay } from '../links/deliver-invitation';
import { recordUserEvent } from '../record-user-event';
import { lockStaffMember, type StaffDetails } from './staff-member';

/** The account has no password until its link is used, so nobody else ever knows one. */
export function inviteStaff(
  db: Db,
  context: Context,
  { name, email, role, by }: StaffDetails & { by: InvitationWay },
): Promise<Invitation> {
  return inTransaction(db, async (tx) => {
    const details = { name, email: await claimEmail(tx, email), role };
    const user = await tx.user.create({ data: { ...details, createdAt: context.clock.now() } });
    const summary = { pl: 'Zaproszono pracownika', en: 'Invited a staff member' };
    await recordUserEvent(tx, context, user, { action: 'user.invited', summary, after: { ...details, by } });
    return deliverInvitation(tx, context.clock, user.id, by);
  });
}

/** For a lapsed invitation or a forgotten password. The old password works until the link is used. */
export function inviteStaffAgain(
  db: Db,
  context: Context,
  { userId, by }: { userId: number; by: InvitationWay },
): Promise<Invitation> {
  return inTransaction(db, async (tx) => {
    const user = await lockStaffMember(tx, userId);
    if (user.disabled) {
      refuse('user-disabled', { pl: 'Najpierw odblokuj to konto.', en: 'Enable this account first.' });
    }
    const summary = { pl: 'Wydano nowy link do ustawienia hasła', en: 'Issued a new link to set a password' };
    await recordUserEvent(tx, context, user, { action: 'user.invited', summary, after: { by } });
    return deliverInvitation(tx, context.clock, user.id, by);
  });
}
