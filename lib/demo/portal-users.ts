import type { Context } from '@/lib/audit/context';
import { createUser } from '@/lib/auth/create-user';
import type { Db } from '@/lib/db/client';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import type { DemoContract } from './contracts-file';

/** A consumer who has stopped paying, and has had the first notice. */
const IN_ARREARS = 'A0114';

/** The first subscriber, a firm about which the scenes tell most, and one who has something to pay. */
export function portalSubscribers(contracts: DemoContract[]): DemoContract[] {
  return contracts.filter(({ subscriber }, index) => index === 0 || subscriber === IN_ARREARS);
}

/** Gives the addresses with which they sign in. */
export async function createPortalUsers(db: Db, context: Context, contracts: DemoContract[], password: string) {
  const emails = [];
  for (const { subscriber: ref, kind } of portalSubscribers(contracts)) {
    const { id: subscriberId, name } = await requireSubscriber(db, ref);
    const email = `${kind}@example.com`;
    await createUser(db, context, { role: 'subscriber', subscriberId, name, email, password });
    emails.push(email);
  }
  return emails;
}
