import type { Context } from '@/lib/audit/context';
import { createUser } from '@/lib/auth/create-user';
import type { Db } from '@/lib/db/client';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import type { DemoContract } from './contracts-file';

/** The first subscriber, about whom the scenes tell most, and a long-standing one of the other kind. */
export function portalSubscribers(contracts: DemoContract[]): DemoContract[] {
  const [first] = contracts;
  const other = contracts.find(
    ({ kind, billed_until, lastCallOn }) => kind !== first?.kind && billed_until && !lastCallOn,
  );
  return [first, other].filter((contract) => contract !== undefined);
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
