import QRCode from 'qrcode';
import type { Context } from '@/lib/audit/context';
import { type Database, inTransaction } from '@/lib/db/client';
import { seal, unseal } from '@/lib/secrets/seal';
import { refuse } from '@/lib/text/refusal';
import { forgiveAttempts, spendAttempt } from '../attempts';
import { type Confirmation, confirmPassword } from '../confirm-password';
import { lockUser } from '../lock-user';
import { recordUserEvent } from '../record-user-event';
import { hashToken } from '../token';
import { enrolmentUri, newTotpSecret, stepOfCode } from './authenticator';
import { replaceRecoveryCodes } from './recovery-codes';

export interface Enrolment {
  secret: string;
  /** A `data:` address. */
  qrImage: string;
}

function refuseEnrolled(): never {
  return refuse('totp-already-on', {
    pl: 'Weryfikacja dwuetapowa jest już włączona.',
    en: 'Two-step sign-in is already on.',
  });
}

/** Signing in does not change until `confirmTotp` shows that the app has the secret. */
export async function beginTotp(db: Database, confirmation: Confirmation): Promise<Enrolment> {
  const { id, email } = await confirmPassword(db, confirmation);
  const secret = newTotpSecret();
  const { count } = await db.user.updateMany({ where: { id, totpStep: null }, data: { totpSecret: seal(secret) } });
  if (count === 0) refuseEnrolled();
  return { secret, qrImage: await QRCode.toDataURL(enrolmentUri(secret, email), { scale: 5 }) };
}

/** Gives the recovery codes, and ends every sign-in but the one with `token`, as they passed no second step. */
export async function confirmTotp(
  db: Database,
  context: Context,
  { userId, code, token }: { userId: number; code: string; token: string },
): Promise<string[]> {
  const { email } = await db.user.findUniqueOrThrow({ where: { id: userId } });
  const attempt = { kind: 'code', account: email } as const;
  await spendAttempt(db, attempt);
  return inTransaction(db, async (tx) => {
    const user = await lockUser(tx, userId);
    if (user.totpStep !== null) refuseEnrolled();
    const totpStep = user.totpSecret === null ? null : stepOfCode(unseal(user.totpSecret), code);
    if (totpStep === null) {
      const text = {
        pl: 'To nie jest bieżący kod z aplikacji. Sprawdź też godzinę w telefonie.',
        en: 'This is not the app’s current code. Check the phone’s clock too.',
      };
      refuse('wrong-code', text, 'code');
    }
    await tx.user.update({ where: { id: userId }, data: { totpStep } });
    await tx.signIn.deleteMany({ where: { userId, tokenHash: { not: hashToken(token) } } });
    await forgiveAttempts(tx, attempt);
    const summary = { pl: 'Włączono weryfikację dwuetapową', en: 'Turned on two-step sign-in' };
    await recordUserEvent(tx, context, user, { action: 'user.totp-on', summary });
    return replaceRecoveryCodes(tx, userId);
  });
}
