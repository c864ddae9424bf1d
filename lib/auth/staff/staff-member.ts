import type { Transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { lockUser } from '../lock-user';

export const STAFF_ROLES = ['administrator', 'agent', 'billing', 'read_only'] as const;

export interface StaffDetails {
  name: string;
  email: string;
  role: (typeof STAFF_ROLES)[number];
}

/** Also locks every administrator, so that two of them cannot remove each other at once. */
export async function lockStaffMember(tx: Transaction, id: number): Promise<User> {
  await tx.$executeRaw`SELECT FROM "User" WHERE role = 'administrator' OR id = ${id} ORDER BY id FOR NO KEY UPDATE`;
  const user = await lockUser(tx, id);
  if (user.role !== 'subscriber') return user;
  return refuse('not-staff', {
    pl: 'To konto należy do abonenta, a nie do pracownika.',
    en: 'This account is a subscriber’s, not a staff member’s.',
  });
}

/** Before `user` stops being an administrator. One who is only invited does not count: they may never come. */
export async function requireAnotherAdministrator(tx: Transaction, user: User): Promise<void> {
  const able = { role: 'administrator', disabled: false, passwordHash: { not: null } } as const;
  const administrators = await tx.user.findMany({ where: able, select: { id: true } });
  if (administrators.length !== 1 || administrators[0]?.id !== user.id) return;
  refuse('last-administrator', {
    pl: 'To jedyny administrator, który może się zalogować. Najpierw nadaj tę rolę komuś innemu.',
    en: 'This is the only administrator who can sign in. Give the role to someone else first.',
  });
}
