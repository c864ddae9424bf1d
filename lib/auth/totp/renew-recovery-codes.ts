import type { Context } from '@/lib/audit/context';
import { type Database, inTransaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { type Confirmation, confirmPassword } from '../confirm-password';
import { lockUser } from '../lock-user';
import { recordUserEvent } from '../record-user-event';
import { replaceRecoveryCodes } from './recovery-codes';

export async function renewRecoveryCodes(db: Database, context: Context, who: Confirmation): Promise<string[]> {
  await confirmPassword(db, who);
  return inTransaction(db, async (tx) => {
    const user = await lockUser(tx, who.userId);
    if (user.totpStep === null) {
      refuse('totp-off', { pl: 'Weryfikacja dwuetapowa jest wyłączona.', en: 'Two-step sign-in is off.' });
    }
    const summary = { pl: 'Wydano nowe kody zapasowe', en: 'Issued new recovery codes' };
    await recordUserEvent(tx, context, user, { action: 'user.recovery-codes-renewed', summary });
    return replaceRecoveryCodes(tx, user.id);
  });
}
