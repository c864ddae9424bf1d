import { inviteStaff } from '@/lib/auth/staff/invite-staff';
import { setStaffDisabled } from '@/lib/auth/staff/set-staff-disabled';
import { addDays } from '@/lib/calendar/dates';
import type { Scene } from '../scene';

const TRAINEE = { name: 'Iga Testowa', email: 'praktykantka@example.com', role: 'read_only', by: 'link' } as const;
const NEWCOMER = { name: 'Leon Zmyślony', email: 'leon@example.com', role: 'agent', by: 'link' } as const;

/** A trainee has left, and a new agent has yet to accept his invitation. */
export const staffChanges: Scene = ({ today }) => [
  { on: addDays(today, -50), by: 'administrator', run: (db, context) => inviteStaff(db, context, TRAINEE) },
  {
    on: addDays(today, -20),
    by: 'administrator',
    async run(db, context) {
      const { id } = await db.user.findUniqueOrThrow({ where: { email: TRAINEE.email } });
      await setStaffDisabled(db, context, { userId: id, disabled: true });
    },
  },
  { on: addDays(today, -1), by: 'administrator', run: (db, context) => inviteStaff(db, context, NEWCOMER) },
];
