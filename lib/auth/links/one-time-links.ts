import type { Clock } from '@/lib/calendar/clock';
import { HOUR_MS } from '@/lib/calendar/dates';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { LinkPurpose } from '@/lib/db/generated/enums';
import { refuse } from '@/lib/text/refusal';
import { lockUser } from '../lock-user';
import { hashToken, newToken } from '../token';

const LIFE_IN_HOURS: Record<LinkPurpose, number> = { setup: 12, invitation: 7 * 24, password_reset: 1 };
const PAGES: Record<LinkPurpose, string> = { setup: '/setup', invitation: '/invitation', password_reset: '/reset' };

export interface Link {
  purpose: LinkPurpose;
  token: string;
}

export function pathOf({ purpose, token }: Link): string {
  return `${PAGES[purpose]}/${token}`;
}

function whereLive(clock: Clock, { purpose, token }: Link) {
  return { tokenHash: hashToken(token), purpose, expiresAt: { gt: clock.now() } };
}

export function refuseDeadLink(): never {
  return refuse('link-dead', {
    pl: 'Ten link wygasł albo został już użyty.',
    en: 'This link has expired or has already been used.',
  });
}

/** Returns the token, which is kept nowhere. It replaces the user's earlier link of the same purpose. */
export async function issueLink(db: Db, clock: Clock, purpose: LinkPurpose, userId: number | null): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(clock.now().getTime() + LIFE_IN_HOURS[purpose] * HOUR_MS);
  await inTransaction(db, async (tx) => {
    if (userId !== null) await lockUser(tx, userId);
    await tx.oneTimeLink.deleteMany({ where: { purpose, userId } });
    await tx.oneTimeLink.create({ data: { tokenHash: hashToken(token), purpose, userId, expiresAt } });
  });
  return token;
}

export async function isLinkLive(db: Db, clock: Clock, link: Link): Promise<boolean> {
  return (await db.oneTimeLink.count({ where: whereLive(clock, link) })) > 0;
}

/** Whose password a live link would set. Looking does not use it up, as mail scanners open links too. */
export function findLinkHolder(db: Db, clock: Clock, link: Link): Promise<{ id: number; email: string } | null> {
  const where = { disabled: false, links: { some: whereLive(clock, link) } };
  return db.user.findFirst({ where, select: { id: true, email: true } });
}

/** Takes the transaction of what the link allows, so that a refused form does not use it up. */
export async function redeemLink(tx: Transaction, clock: Clock, link: Link): Promise<void> {
  const { count } = await tx.oneTimeLink.deleteMany({ where: whereLive(clock, link) });
  if (count === 0) refuseDeadLink();
}
