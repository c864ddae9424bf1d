import type { Db } from '@/lib/db/client';
import type { Subscriber } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';

export function findSubscriber(db: Db, id: number): Promise<Subscriber | null> {
  return db.subscriber.findUnique({ where: { id } });
}

/** By id, or by the reference that someone typed into the field `subscriber`. */
export async function requireSubscriber(db: Db, idOrRef: number | string): Promise<Subscriber> {
  const where = typeof idOrRef === 'number' ? { id: idOrRef } : { ref: idOrRef };
  const text =
    typeof idOrRef === 'number'
      ? { en: 'There is no such subscriber.', pl: 'Nie ma takiego abonenta.' }
      : { en: `There is no subscriber ${idOrRef}.`, pl: `Nie ma abonenta ${idOrRef}.` };
  return (await db.subscriber.findUnique({ where })) ?? refuse('subscriber-unknown', text, 'subscriber');
}

/** For whatever would add personal data, or sell to them. */
export async function requireNamedSubscriber(db: Db, idOrRef: number | string): Promise<Subscriber> {
  const subscriber = await requireSubscriber(db, idOrRef);
  if (subscriber.anonymisedOn === null) return subscriber;
  return refuse('subscriber-anonymised', {
    en: `Subscriber ${subscriber.ref} has been anonymised. If they have come back, add them as a new subscriber.`,
    pl: `Abonenta ${subscriber.ref} zanonimizowano. Jeśli wraca, dodaj go jako nowego abonenta.`,
  });
}
