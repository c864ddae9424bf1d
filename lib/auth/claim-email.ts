import type { Transaction } from '@/lib/db/client';
import { checkAddress } from '@/lib/delivery/email-address';
import { refuse } from '@/lib/text/refusal';
import { normaliseEmail } from './user';

/** Gives the address as it is stored, unless it signs in to an account other than that of `ownerId`. */
export async function claimEmail(tx: Transaction, typed: string, ownerId?: number): Promise<string> {
  const email = normaliseEmail(checkAddress(typed, 'email'));
  // Of two claims at once, the second waits and then gets the words below.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${email}, 0))`;
  const select = { id: true, subscriber: { select: { name: true, ref: true } } };
  const holder = await tx.user.findUnique({ where: { email }, select });
  if (!holder || holder.id === ownerId) return email;
  const whose = holder.subscriber && `${holder.subscriber.name} (${holder.subscriber.ref})`;
  const text = whose
    ? {
        pl: `Tym adresem loguje się już do portalu abonent ${whose}. Jeden adres otwiera jedno konto, więc podaj inny.`,
        en: `The subscriber ${whose} already signs in to the portal with this address. One address opens one account, so enter another.`,
      }
    : {
        pl: 'Ten adres należy już do konta pracownika. Podaj inny.',
        en: 'This address already belongs to a staff account. Enter another.',
      };
  return refuse('email-taken', text, 'email');
}
