import type { Context } from '@/lib/audit/context';
import { publicOrigin } from '@/lib/config/public-address';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { refuse } from '@/lib/text/refusal';
import { claimEmail } from '../claim-email';
import { issueLink, pathOf } from '../links/one-time-links';
import { recordUserEvent } from '../record-user-event';
import { resetTotp } from '../totp/remove-totp';
import { updateAndRevoke } from '../update-and-revoke';
import { normaliseEmail } from '../user';
import { lockStaffMember } from './staff-member';

const RECOVERED = { role: 'administrator', disabled: false } as const;

/** Without a name, a mistyped address would quietly become an administrator. */
async function refuseUnknown(tx: Transaction, email: string): Promise<never> {
  const administrators = await tx.user.findMany({ where: { role: 'administrator' }, orderBy: { email: 'asc' } });
  const known = administrators.map((each) => each.email).join(', ') || '–';
  return refuse('no-such-user', {
    en: `No account has the address ${email}. Add --name to create one. Administrators: ${known}`,
    pl: `Żadne konto nie ma adresu ${email}. Dodaj --name, aby je utworzyć. Administratorzy: ${known}`,
  });
}

/** Makes a staff account an enabled administrator with no password or second factor, and gives a link to set one. */
export function recoverAdministrator(db: Db, context: Context, input: { email: string; name?: string }) {
  return inTransaction(db, async (tx): Promise<string> => {
    const found = await tx.user.findUnique({ where: { email: normaliseEmail(input.email) } });
    const name = input.name?.trim() || (found?.name ?? (await refuseUnknown(tx, input.email)));
    if (found) await resetTotp(tx, context, (await lockStaffMember(tx, found.id)).id);
    const data = { ...RECOVERED, name, passwordHash: null };
    const user = found
      ? await updateAndRevoke(tx, found.id, data)
      : await tx.user.create({
          data: { ...data, email: await claimEmail(tx, input.email), createdAt: context.clock.now() },
        });
    await recordUserEvent(tx, context, user, {
      action: 'user.recovered',
      summary: { pl: 'Odzyskano dostęp administratora', en: 'Recovered an administrator' },
      before: found ? { role: found.role, disabled: found.disabled } : undefined,
      after: RECOVERED,
    });
    const token = await issueLink(tx, context.clock, 'password_reset', user.id);
    return publicOrigin() + pathOf({ purpose: 'password_reset', token });
  });
}
