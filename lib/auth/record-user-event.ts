import type { Context } from '@/lib/audit/context';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import type { Clock } from '@/lib/calendar/clock';
import type { Transaction } from '@/lib/db/client';
import { inBoth } from '@/lib/text/text';
import type { User } from './user';

/** For what users do before they are signed in. */
export function actingAs({ id, name }: User, clock: Clock): Context {
  return { actor: { name, userId: id }, clock };
}

/** The summary is followed by the account's address. */
export function recordUserEvent(tx: Transaction, context: Context, user: User, event: AuditEvent): Promise<void> {
  const summary = inBoth((locale) => `${event.summary[locale]}: ${user.email}`);
  return recordAudit(tx, context, { ...event, summary, subscriberId: user.subscriberId ?? undefined });
}
