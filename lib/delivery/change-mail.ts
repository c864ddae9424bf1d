import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { type Mail, Prisma } from '@/lib/db/generated/client';
import { enqueue } from '@/lib/jobs/enqueue';
import { refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { BY_POST } from './document-route';
import { checkAddress } from './email-address';
import { awaitingKsef } from './ksef-hold';

type State = Pick<Mail, 'status' | 'channel' | 'subscriberId'>;

interface Change {
  done: Text;
  isPossible(mail: State): boolean;
}

const CHANGES = {
  retry: {
    done: { en: 'Sent back to the outbox', pl: 'Ponowiono wysyłkę' },
    isPossible: ({ status, channel }) =>
      status === 'failed' || status === 'cancelled' || (status === 'waiting' && channel === 'email'),
  },
  byPost: {
    done: { en: 'Moved to the post', pl: 'Przeniesiono do wysyłki pocztą' },
    isPossible: ({ status, channel, subscriberId }) =>
      status !== 'sent' && channel === 'email' && subscriberId !== null,
  },
  posted: {
    done: { en: 'Posted', pl: 'Nadano list' },
    isPossible: ({ status, channel }) => status === 'waiting' && channel === 'post',
  },
  cancel: {
    done: { en: 'Withdrawn from the outbox', pl: 'Wycofano z wysyłki' },
    isPossible: ({ status }) => status !== 'sent' && status !== 'cancelled',
  },
} satisfies Record<string, Change>;

export type MailChange = keyof typeof CHANGES;
export const MAIL_CHANGES = Object.keys(CHANGES) as [MailChange, ...MailChange[]];

export function possibleChanges(mail: State): MailChange[] {
  return MAIL_CHANGES.filter((change) => CHANGES[change].isPossible(mail));
}

/** What staff do to one item of the outbox. `to` mends the address of an e-mail that is tried again. */
export function changeMail(
  db: Db,
  context: Context,
  { id, change, to }: { id: number; change: MailChange; to?: string | null },
): Promise<void> {
  return inTransaction(db, async (tx) => {
    // Waits for a sending under way, and then sees how it ended.
    await tx.$executeRaw`SELECT FROM "Mail" WHERE id = ${id} FOR NO KEY UPDATE`;
    const mail = await tx.mail.findUnique({ where: { id } });
    if (!mail || !CHANGES[change].isPossible(mail)) {
      refuse('mail-moved-on', {
        en: 'The state of this item has changed meanwhile. Look at it again.',
        pl: 'Stan tej przesyłki zmienił się w międzyczasie. Sprawdź ją ponownie.',
      });
    }
    const status = (await awaitingKsef(tx, [mail.documentId])).size > 0 ? 'held' : 'waiting';
    const afresh = { status, attempts: 0, nextAttemptAt: null, failure: Prisma.DbNull } as const;
    const data: Record<MailChange, Prisma.MailUncheckedUpdateInput> = {
      retry: { ...afresh, to: to && mail.channel === 'email' ? checkAddress(to, 'to') : undefined },
      byPost: { ...afresh, ...BY_POST },
      posted: { status: 'sent', sentAt: context.clock.now() },
      cancel: { status: 'cancelled', printoutId: null, nextAttemptAt: null },
    };
    const changed = await tx.mail.update({ where: { id }, data: data[change] });
    const stateOf = ({ status, channel, to }: Mail) => ({ mailId: id, status, channel, to });
    if (change === 'retry' || change === 'byPost') await enqueue(tx, 'send-mail', {});
    await recordAudit(tx, context, {
      action: `mail.${change === 'byPost' ? 'by-post' : change}`,
      summary: inBoth((locale) => `${CHANGES[change].done[locale]}: ${mail.subject}`),
      subscriberId: mail.subscriberId ?? undefined,
      before: stateOf(mail),
      after: stateOf(changed),
    });
  });
}
