import { recordAudit } from '@/lib/audit/record-audit';
import type { Clock } from '@/lib/calendar/clock';
import { type Database, inTransaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { forgiveAttempts, spendAttempt } from './attempts';
import { verifyPassword } from './password';
import { recordUserEvent } from './record-user-event';
import { type OpenedSignIn, openSignIn } from './sign-ins';
import { normaliseEmail, type User } from './user';

export interface Credentials {
  email: string;
  password: string;
  /** The client's. */
  address: string;
}

/** An address that has no account is not written down: it may be a password typed into the wrong field. */
export function recordFailedSignIn(db: Database, clock: Clock, user: User | null, after: object): Promise<void> {
  const context = { actor: { name: 'Impuls' }, clock };
  const event = { action: 'sign-in.failed', summary: { pl: 'Nieudane logowanie', en: 'Failed sign-in' }, after };
  return inTransaction(db, (tx) =>
    user ? recordUserEvent(tx, context, user, event) : recordAudit(tx, context, event),
  );
}

/** An unknown address, a wrong password and a disabled account get the same answer after the same work. */
export async function signIn(db: Database, clock: Clock, credentials: Credentials): Promise<OpenedSignIn> {
  const { email, password, address } = credentials;
  const attempt = { kind: 'password', account: normaliseEmail(email), address } as const;
  await spendAttempt(db, attempt);
  const user = await db.user.findUnique({ where: { email: attempt.account } });
  const matches = await verifyPassword(password, user?.passwordHash ?? null);
  if (!user || !matches || user.disabled) {
    await recordFailedSignIn(db, clock, user, { address, step: 'password' });
    refuse('wrong-credentials', { pl: 'Błędny adres e-mail lub hasło.', en: 'Wrong e-mail address or password.' });
  }
  await forgiveAttempts(db, attempt);
  return inTransaction(db, (tx) => openSignIn(tx, clock, user, { address }));
}
