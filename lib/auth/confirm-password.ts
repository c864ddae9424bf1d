import type { Database } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { forgiveAttempts, spendAttempt } from './attempts';
import { verifyPassword } from './password';

export interface Confirmation {
  userId: number;
  currentPassword: string;
}

/** For what a browser left signed in must not be enough to do. Guesses count as at signing in. */
export async function confirmPassword(db: Database, { userId, currentPassword }: Confirmation): Promise<User> {
  const user = await db.user.findUniqueOrThrow({ where: { id: userId } });
  const attempt = { kind: 'password', account: user.email } as const;
  await spendAttempt(db, attempt);
  if (!(await verifyPassword(currentPassword, user.passwordHash))) {
    const text = { pl: 'To nie jest obecne hasło.', en: 'This is not the current password.' };
    refuse('wrong-password', text, 'currentPassword');
  }
  await forgiveAttempts(db, attempt);
  return user;
}
