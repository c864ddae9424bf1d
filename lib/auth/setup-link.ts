import type { Clock } from '@/lib/calendar/clock';
import type { Db } from '@/lib/db/client';
import { isLinkLive, issueLink } from './links/one-time-links';

export async function hasAdministrator(db: Db): Promise<boolean> {
  return (await db.user.count({ where: { role: 'administrator' } })) > 0;
}

/** The path of the page that creates the first administrator; null once there is one. */
export async function issueSetupLink(db: Db, clock: Clock): Promise<string | null> {
  if (await hasAdministrator(db)) return null;
  return `/setup/${await issueLink(db, clock, 'setup', null)}`;
}

export async function isSetupOpen(db: Db, clock: Clock, token: string): Promise<boolean> {
  return !(await hasAdministrator(db)) && isLinkLive(db, clock, { purpose: 'setup', token });
}
