import { configuredOrigin } from '@/lib/config/public-address';
import type { Db } from '@/lib/db/client';

/** For those of the subscribers who can sign in. Empty without a public address, as the server's own opens for nobody else. */
export async function portalAddresses(db: Db, subscriberIds: number[]): Promise<Map<number | null, string>> {
  const origin = configuredOrigin();
  if (!origin) return new Map();
  const users = await db.user.findMany({
    where: { subscriberId: { in: subscriberIds }, disabled: false, passwordHash: { not: null } },
    select: { subscriberId: true },
  });
  return new Map(users.map(({ subscriberId }) => [subscriberId, `${origin}/portal`]));
}
