import { createHmac } from 'node:crypto';
import { secret } from '@/lib/config/environment';
import type { Database, Db } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { networkOf } from './network';

/** How many attempts an account, and an address, may make in so many minutes from the first. */
export const ATTEMPT_LIMITS = {
  password: { account: 10, address: 50, minutes: 15 },
  code: { account: 5, address: 50, minutes: 15 },
  reset: { account: 3, address: 20, minutes: 60 },
} as const;

export interface Attempt {
  kind: keyof typeof ATTEMPT_LIMITS;
  /** The e-mail address as it would be stored. It is counted whether or not an account has it. */
  account: string;
  /** The client's. None for someone who is signed in. */
  address?: string;
}

type Scope = 'account' | 'address';

function keyOf({ kind, account, address = '' }: Attempt, scope: Scope): string {
  const subject = scope === 'account' ? account : networkOf(address);
  return createHmac('sha256', secret()).update(`attempt ${kind} ${scope} ${subject}`).digest('hex');
}

async function countIn(db: Database, attempt: Attempt, scope: Scope): Promise<void> {
  const limit = ATTEMPT_LIMITS[attempt.kind];
  const [row] = await db.$queryRaw<{ count: number; minutes: number }[]>`
    INSERT INTO "AttemptCount" AS old (key, count, "endsAt")
    VALUES (${keyOf(attempt, scope)}, 1, now() + make_interval(mins => ${limit.minutes}::int))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN old."endsAt" > now() THEN least(old.count, ${limit[scope]}::int) + 1 ELSE 1 END,
      "endsAt" = CASE WHEN old."endsAt" > now() THEN old."endsAt" ELSE excluded."endsAt" END
    RETURNING count, ceil(extract(epoch FROM "endsAt" - now()) / 60)::int AS minutes`;
  if (!row || row.count <= limit[scope]) return;
  refuse('too-many-attempts', {
    pl: `Zbyt wiele prób. Spróbuj ponownie za ${row.minutes} min.`,
    en: `Too many attempts. Try again in ${row.minutes} min.`,
  });
}

/**
 * Counts an attempt before it is judged, so that many at once get no more tries than one after another. It takes no
 * transaction, as the refusal that follows a wrong guess would undo the count.
 */
export async function spendAttempt(db: Database, attempt: Attempt): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "AttemptCount"
    WHERE key IN (SELECT key FROM "AttemptCount" WHERE "endsAt" < now() LIMIT 100 FOR UPDATE SKIP LOCKED)`;
  // First, so that an address over its limit can lock out no more accounts.
  if (attempt.address !== undefined) await countIn(db, attempt, 'address');
  await countIn(db, attempt, 'account');
}

/** The account starts afresh. The address gets back only this attempt, or an account of one's own would buy guesses. */
export async function forgiveAttempts(db: Db, attempt: Attempt): Promise<void> {
  await db.attemptCount.deleteMany({ where: { key: keyOf(attempt, 'account') } });
  if (attempt.address === undefined) return;
  const where = { key: keyOf(attempt, 'address'), count: { gt: 0 } };
  await db.attemptCount.updateMany({ where, data: { count: { decrement: 1 } } });
}
