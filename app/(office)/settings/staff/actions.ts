'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { INVITATION_WAYS } from '@/lib/auth/links/deliver-invitation';
import { editStaff } from '@/lib/auth/staff/edit-staff';
import { inviteStaff, inviteStaffAgain } from '@/lib/auth/staff/invite-staff';
import { setStaffDisabled } from '@/lib/auth/staff/set-staff-disabled';
import { STAFF_ROLES } from '@/lib/auth/staff/staff-member';
import { resetTotp } from '@/lib/auth/totp/remove-totp';

const member = z.object({ userId: input.id });
const details = { name: input.text(), email: input.text(), role: z.enum(STAFF_ROLES) };
const by = z.enum(INVITATION_WAYS);

export const invite = guardedAction('users.manage', z.object({ ...details, by }), (form, { db, context }) =>
  inviteStaff(db, context, form),
);

export const inviteAgain = guardedAction('users.manage', member.extend({ by }), (form, { db, context }) =>
  inviteStaffAgain(db, context, form),
);

export const edit = guardedAction('users.manage', member.extend(details), (form, { db, context }) =>
  editStaff(db, context, form),
);

export const setDisabled = guardedAction(
  'users.manage',
  member.extend({ disabled: z.boolean() }),
  (form, { db, context }) => setStaffDisabled(db, context, form),
);

export const resetSecondFactor = guardedAction('users.manage', member, ({ userId }, { db, context }) =>
  resetTotp(db, context, userId),
);
