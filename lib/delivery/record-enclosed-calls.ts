import type { Context } from '@/lib/audit/context';
import { recordCallView } from '@/lib/audit/record-call-view';
import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { listEnclosures, STANDING_ITEMISED_BILL } from './enclosures';

/** For staff who download letters: notes a view of the calls of each subscriber whose letter encloses an itemised bill. */
export async function recordEnclosedCalls(db: Db, context: Context, letters: Prisma.MailWhereInput): Promise<void> {
  const subscriber = { contracts: { some: { addons: { some: { addonId: STANDING_ITEMISED_BILL } } } } };
  for (const mail of await db.mail.findMany({ where: { AND: [letters, { subscriber }] } })) {
    for (const { callsOf } of await listEnclosures(db, context.clock.today(), mail)) {
      if (callsOf) await recordCallView(db, context, mail.subscriberId, 'mail', { month: callsOf });
    }
  }
}
