import { randomUUID } from 'node:crypto';
import type { Transaction } from '@/lib/db/client';
import type { Prisma, User } from '@/lib/db/generated/client';

/** Changes a user, and ends all their sign-ins and links. */
export async function updateAndRevoke(tx: Transaction, id: number, data: Prisma.UserUpdateInput): Promise<User> {
  const user = await tx.user.update({ where: { id }, data: { ...data, signInKey: randomUUID() } });
  await tx.oneTimeLink.deleteMany({ where: { userId: id } });
  return user;
}
