import type { Clock } from '@/lib/calendar/clock';
import { publicOrigin } from '@/lib/config/public-address';
import { type Database, type Db, inTransaction } from '@/lib/db/client';
import { checkAddress } from '@/lib/delivery/email-address';
import { enqueue, type Payloads } from '@/lib/jobs/enqueue';
import { spendAttempt } from '../attempts';
import { recordUserEvent } from '../record-user-event';
import { normaliseEmail } from '../user';
import { issueLink } from './one-time-links';
import { queueLink } from './send-link';

/** Never looks the account up, so neither its answer nor its time tells whether there is one. */
export async function requestReset(db: Database, { email, address }: { email: string; address: string }) {
  const account = normaliseEmail(checkAddress(email, 'email'));
  await spendAttempt(db, { kind: 'reset', account, address });
  await enqueue(db, 'offer-reset', { email: account, origin: publicOrigin() });
}

/** The job. An invitation that was never accepted is not enough: its address may have been mistyped. */
export function offerReset(db: Db, clock: Clock, { email, origin }: Payloads['offer-reset']): Promise<void> {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SELECT FROM "User" WHERE email = ${email} FOR NO KEY UPDATE`;
    const user = await tx.user.findUnique({ where: { email, disabled: false, passwordHash: { not: null } } });
    if (!user) return;
    const token = await issueLink(tx, clock, 'password_reset', user.id);
    await queueLink(tx, origin, { purpose: 'password_reset', token });
    await recordUserEvent(tx, { actor: { name: 'Impuls' }, clock }, user, {
      action: 'user.reset-requested',
      summary: { pl: 'Poproszono o link do zmiany hasła', en: 'A link to reset the password was asked for' },
    });
  });
}
