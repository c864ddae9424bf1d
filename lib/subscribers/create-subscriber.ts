import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import type { Prisma, Subscriber } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { consentEvent } from './profile-events';
import { refuseDuplicate } from './refuse-duplicate';
import { checkProfile, type RawProfile } from './subscriber-profile';

export interface NewSubscriber extends RawProfile {
  /** By default the next of A0001, A0002… It never changes, as transfers and other systems quote it. */
  ref?: string | null;
  /** Accepts a NIP or PESEL that another subscriber has. */
  isSecondAccount?: boolean;
}

async function nextRef(tx: Transaction): Promise<string> {
  const [row] = await tx.$queryRaw<{ serial: string }[]>`
    SELECT (coalesce(max(substr(ref, 2)::numeric), 0) + 1)::text AS serial FROM "Subscriber" WHERE ref ~ '^A[0-9]+$'`;
  return `A${row?.serial.padStart(4, '0')}`;
}

async function insert(
  tx: Transaction,
  columns: Omit<Prisma.SubscriberCreateManyInput, 'ref'>,
  ownRef: string | undefined,
): Promise<Subscriber> {
  const data = { ...columns, ref: ownRef ?? (await nextRef(tx)) };
  const [created] = await tx.subscriber.createManyAndReturn({ data, skipDuplicates: true });
  if (created) return created;
  // Another agent took the next reference at the same moment.
  if (ownRef === undefined) return insert(tx, columns, undefined);
  const text = { en: `Subscriber "${ownRef}" exists already.`, pl: `Abonent „${ownRef}” już istnieje.` };
  return refuse('subscriber-exists', text, 'ref');
}

export function createSubscriber(db: Db, context: Context, input: NewSubscriber): Promise<Subscriber> {
  return inTransaction(db, async (tx) => {
    const profile = checkProfile(input, context.clock.today());
    if (!input.isSecondAccount) await refuseDuplicate(tx, profile);
    const columns = { ...profile, eInvoiceConsent: toDbDate(profile.eInvoiceConsent), createdAt: context.clock.now() };
    const subscriber = await insert(tx, columns, input.ref?.trim() || undefined);
    const summary = { en: `Subscriber ${subscriber.ref} created`, pl: `Dodano abonenta ${subscriber.ref}` };
    const events = [
      { action: 'subscriber.created', summary, after: profile },
      ...(profile.eInvoiceConsent ? [consentEvent(profile.eInvoiceConsent)] : []),
    ];
    await recordAudit(
      tx,
      context,
      events.map((event) => ({ ...event, subscriberId: subscriber.id })),
    );
    return subscriber;
  });
}
