import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { refuse } from '@/lib/text/refusal';
import { requireNamedSubscriber } from './find-subscriber';
import { editEvents } from './profile-events';
import { refuseDuplicate } from './refuse-duplicate';
import { checkProfile, PROFILE_FIELDS, profileOf, type RawProfile } from './subscriber-profile';

export interface SubscriberTarget {
  subscriberId: number;
  /** The revision that the person saw. */
  revision?: number;
}

function refuseStale(): never {
  return refuse('subscriber-changed', {
    en: 'Someone changed these details after you opened them. Reload the page to see what they did.',
    pl: 'Ktoś zmienił te dane po ich otwarciu. Odśwież stronę, aby zobaczyć zmiany.',
  });
}

/** Which lists may be sold, and what leaving costs, were settled by the kind at signing. */
async function refuseKindChange(tx: Transaction, subscriberId: number): Promise<void> {
  if ((await tx.contract.count({ where: { subscriberId } })) === 0) return;
  const text = {
    en: 'A subscriber with a contract cannot change between business and consumer. Create a new subscriber.',
    pl: 'Abonent, który ma umowę, nie może zmienić rodzaju (firma, konsument). Dodaj nowego abonenta.',
  };
  refuse('kind-fixed', text, 'kind');
}

/** Changes the fields that are given. Documents already issued keep their own copy of the buyer. */
export function editSubscriber(
  db: Db,
  context: Context,
  { subscriberId, revision }: SubscriberTarget,
  edit: RawProfile & { isSecondAccount?: boolean },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    const subscriber = await requireNamedSubscriber(tx, subscriberId);
    if (revision !== undefined && revision !== subscriber.revision) refuseStale();
    const before = profileOf(subscriber);
    const after = checkProfile({ ...before, ...edit }, context.clock.today());
    const changed = PROFILE_FIELDS.filter((field) => before[field] !== after[field]);
    if (changed.length === 0) return;
    if (changed.includes('kind')) await refuseKindChange(tx, subscriberId);
    if (!edit.isSecondAccount)
      await refuseDuplicate(tx, Object.fromEntries(changed.map((each) => [each, after[each]])));

    const { count } = await tx.subscriber.updateMany({
      where: { id: subscriberId, revision: subscriber.revision },
      data: { ...after, eInvoiceConsent: toDbDate(after.eInvoiceConsent), revision: { increment: 1 } },
    });
    if (count === 0) refuseStale();
    const events = editEvents(before, after, changed).map((event) => ({ ...event, subscriberId }));
    await recordAudit(tx, context, events);
  });
}
