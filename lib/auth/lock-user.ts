import type { Transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';

/** Whatever changes a user, their links or their codes takes this first. */
export async function lockUser(tx: Transaction, id: number): Promise<User> {
  await tx.$executeRaw`SELECT FROM "User" WHERE id = ${id} FOR NO KEY UPDATE`;
  return (
    (await tx.user.findUnique({ where: { id } })) ??
    refuse('no-such-user', { pl: 'Nie ma takiego konta.', en: 'There is no such account.' })
  );
}
