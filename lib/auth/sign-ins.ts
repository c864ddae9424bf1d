import type { Clock } from '@/lib/calendar/clock';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import type { User as StoredUser } from '@/lib/db/generated/client';
import { actingAs, recordUserEvent } from './record-user-event';
import { hashToken, newToken } from './token';
import type { User } from './user';

export const SIGN_IN_SECONDS = 12 * 3600;
const AWAIT_CODE_SECONDS = 10 * 60;

export interface OpenedSignIn {
  /** All that the browser's cookie holds. */
  token: string;
  role: User['role'];
  /** It opens nothing until `signInWithCode`. */
  awaitsCode: boolean;
}

interface Opening {
  address: string;
  /** What proved the second factor, if anything has. */
  secondFactor?: 'app' | 'recovery-code';
}

/** `user` is the row that the password was checked against, so a change made since voids this sign-in too. */
export async function openSignIn(
  tx: Transaction,
  clock: Clock,
  user: StoredUser,
  opening: Opening,
): Promise<OpenedSignIn> {
  const token = newToken();
  const awaitsCode = user.totpStep !== null && !opening.secondFactor;
  const seconds = awaitsCode ? AWAIT_CODE_SECONDS : SIGN_IN_SECONDS;
  if (!awaitsCode) {
    await tx.user.update({ where: { id: user.id }, data: { lastSignInAt: clock.now() } });
    const summary = { pl: 'Zalogowano', en: 'Signed in' };
    await recordUserEvent(tx, actingAs(user, clock), user, { action: 'sign-in.succeeded', summary, after: opening });
  }
  await tx.$executeRaw`
    DELETE FROM "SignIn"
    WHERE "tokenHash" IN (SELECT "tokenHash" FROM "SignIn" WHERE "expiresAt" < now() LIMIT 100 FOR UPDATE SKIP LOCKED)`;
  await tx.$executeRaw`
    INSERT INTO "SignIn" ("tokenHash", "userId", key, "awaitsCode", "expiresAt")
    VALUES (${hashToken(token)}, ${user.id}, ${user.signInKey}::uuid, ${awaitsCode},
      now() + make_interval(secs => ${seconds}::int))`;
  return { token, role: user.role, awaitsCode };
}

async function findHolder(db: Db, token: string, awaitsCode: boolean): Promise<User | null> {
  const [user] = await db.$queryRaw<User[]>`
    SELECT u.id, u.email, coalesce(s.name, u.name) AS name, u.role::text, u."subscriberId"
    FROM "SignIn" i
    JOIN "User" u ON u.id = i."userId" AND u."signInKey" = i.key AND NOT u.disabled
    LEFT JOIN "Subscriber" s ON s.id = u."subscriberId"
    WHERE i."tokenHash" = ${hashToken(token)} AND i."awaitsCode" = ${awaitsCode} AND i."expiresAt" > now()`;
  return user ?? null;
}

/** Asked on every request, so that whatever ends a sign-in takes effect at once. */
export function findSignedInUser(db: Db, token: string): Promise<User | null> {
  return findHolder(db, token, false);
}

export function findUserAwaitingCode(db: Db, token: string): Promise<User | null> {
  return findHolder(db, token, true);
}

/** Ends this browser's sign-in, and with it any copy of its cookie. */
export function signOut(db: Db, clock: Clock, token: string): Promise<void> {
  return inTransaction(db, async (tx) => {
    const user = await findSignedInUser(tx, token);
    await tx.signIn.deleteMany({ where: { tokenHash: hashToken(token) } });
    if (!user) return;
    const summary = { pl: 'Wylogowano', en: 'Signed out' };
    await recordUserEvent(tx, actingAs(user, clock), user, { action: 'sign-in.ended', summary });
  });
}
