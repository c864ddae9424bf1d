import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { type Paged, readPage } from '@/lib/paging/paging';
import type { Text } from '@/lib/text/text';
import type { User } from './user';

export interface Account extends User {
  /** `lapsed`: invited, with no link that still works. */
  state: 'active' | 'invited' | 'lapsed' | 'disabled';
  hasTotp: boolean;
  recoveryCodesLeft: number;
  lastSignInAt: Date | null;
  /** An invitation that can still be accepted. */
  invitation: { expiresAt: Date; isUnsent: boolean } | null;
  /** Why the latest link could not be e-mailed. */
  mailFailure: Text | null;
}

async function loadAccounts(db: Db, now: Date, query: Pick<Prisma.UserFindManyArgs, 'where' | 'skip' | 'take'>) {
  const rows = await db.user.findMany({
    ...query,
    include: { links: { where: { expiresAt: { gt: now } } }, _count: { select: { recoveryCodes: true } } },
    orderBy: [{ disabled: 'asc' }, { name: 'asc' }, { id: 'asc' }],
  });
  return rows.map(({ id, email, name, role, subscriberId, lastSignInAt, links, ...row }): Account => {
    const link = links.find(({ purpose }) => purpose === 'invitation');
    const invitation = link ? { expiresAt: link.expiresAt, isUnsent: link.unsentUrl !== null } : null;
    const state = row.disabled ? 'disabled' : row.passwordHash ? 'active' : link ? 'invited' : 'lapsed';
    const mailFailure = (links.find(({ failure }) => failure !== null)?.failure ?? null) as Text | null;
    const secondFactor = { hasTotp: row.totpStep !== null, recoveryCodesLeft: row._count.recoveryCodes };
    return { id, email, name, role, subscriberId, lastSignInAt, state, invitation, mailFailure, ...secondFactor };
  });
}

export function listStaff(db: Db, now: Date, page: number): Promise<Paged<Account>> {
  const where = { subscriberId: null };
  return readPage(
    page,
    (window) => loadAccounts(db, now, { where, ...window }),
    () => db.user.count({ where }),
  );
}

export async function findAccount(
  db: Db,
  now: Date,
  where: { id: number } | { subscriberId: number },
): Promise<Account | undefined> {
  return (await loadAccounts(db, now, { where }))[0];
}
