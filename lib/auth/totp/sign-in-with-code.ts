import type { Clock } from '@/lib/calendar/clock';
import { type Database, inTransaction, type Transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { unseal } from '@/lib/secrets/seal';
import { refuse } from '@/lib/text/refusal';
import { forgiveAttempts, spendAttempt } from '../attempts';
import { lockUser } from '../lock-user';
import { recordFailedSignIn } from '../sign-in';
import { findUserAwaitingCode, type OpenedSignIn, openSignIn } from '../sign-ins';
import { hashToken } from '../token';
import { stepOfCode } from './authenticator';
import { redeemRecoveryCode } from './recovery-codes';

function refuseLapsed(): never {
  return refuse('sign-in-lapsed', {
    pl: 'Czas na podanie kodu minął. Zaloguj się ponownie.',
    en: 'The time for the code has run out. Sign in again.',
  });
}

async function redeemAppCode(tx: Transaction, { id, totpSecret, totpStep }: User, code: string): Promise<boolean> {
  const step = totpSecret === null ? null : stepOfCode(unseal(totpSecret), code);
  if (step === null || totpStep === null || step <= totpStep) return false;
  await tx.user.update({ where: { id }, data: { totpStep: step } });
  return true;
}

/** The second step of signing in, with a code from the app or a recovery code. Neither works twice. */
export async function signInWithCode(
  db: Database,
  clock: Clock,
  { token, code, address }: { token: string; code: string; address: string },
): Promise<OpenedSignIn> {
  const awaiting = (await findUserAwaitingCode(db, token)) ?? refuseLapsed();
  const attempt = { kind: 'code', account: awaiting.email, address } as const;
  await spendAttempt(db, attempt);

  const opened = await inTransaction(db, async (tx) => {
    const user = await lockUser(tx, awaiting.id);
    if (!(await findUserAwaitingCode(tx, token))) refuseLapsed();
    const isRecovery = await redeemRecoveryCode(tx, user.id, code);
    if (!isRecovery && !(await redeemAppCode(tx, user, code))) return null;
    await tx.signIn.deleteMany({ where: { tokenHash: hashToken(token) } });
    return openSignIn(tx, clock, user, { address, secondFactor: isRecovery ? 'recovery-code' : 'app' });
  });
  if (!opened) {
    await recordFailedSignIn(db, clock, awaiting, { address, step: 'code' });
    const text = {
      pl: 'Ten kod jest błędny albo został już użyty. Poczekaj na następny.',
      en: 'This code is wrong or has already been used. Wait for the next one.',
    };
    refuse('wrong-code', text, 'code');
  }
  await forgiveAttempts(db, attempt);
  return opened;
}
