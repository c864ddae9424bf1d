import { randomUUID } from 'node:crypto';
import type { Clock } from '@/lib/calendar/clock';
import type { Db, Transaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { Prisma } from '@/lib/db/generated/client';
import { findMailServer } from '@/lib/delivery/mail-server';
import { openSmtp } from '@/lib/delivery/smtp';
import { describeFailure } from '@/lib/delivery/smtp-failure';
import type { MailContent } from '@/lib/delivery/store-mail';
import { enqueue } from '@/lib/jobs/enqueue';
import { seal, unseal } from '@/lib/secrets/seal';
import { getSeller } from '@/lib/settings/seller';
import { refuse } from '@/lib/text/refusal';
import { inBoth } from '@/lib/text/text';
import { hashToken } from '../token';
import { linkMessage } from './link-message';
import { type Link, pathOf } from './one-time-links';

/** Not through the outbox, where staff read messages and can change their addressee. */
export async function queueLink(tx: Transaction, origin: string, link: Link): Promise<void> {
  const tokenHash = hashToken(link.token);
  await tx.oneTimeLink.update({ where: { tokenHash }, data: { unsentUrl: seal(origin + pathOf(link)) } });
  await enqueue(tx, 'send-link', { tokenHash });
}

async function send(db: Db, to: string, message: MailContent): Promise<void> {
  const server =
    (await findMailServer(db)) ??
    refuse('no-mail-server', { pl: 'Serwer poczty nie jest ustawiony.', en: 'No mail server is set up.' });
  const smtp = await openSmtp(db, server);
  try {
    await smtp.send({ ...message, to, messageId: randomUUID() });
  } finally {
    smtp.close();
  }
}

/** The job. It throws to be tried again, until the link is sent, refused, voided or expired. */
export async function sendLink(db: Db, clock: Clock, tokenHash: string): Promise<void> {
  const where = { tokenHash, expiresAt: { gt: clock.now() } };
  const link = await db.oneTimeLink.findUnique({ where, include: { user: true } });
  if (!link?.unsentUrl || !link.user) return;
  const occasion = link.purpose === 'password_reset' ? 'reset' : link.user.role === 'subscriber' ? 'portal' : 'staff';
  try {
    await send(db, link.user.email, linkMessage(occasion, unseal(link.unsentUrl), (await getSeller(db))?.name));
  } catch (error) {
    const { kind, text } = describeFailure(error);
    // A spam filter may quote the link in its answer, whole or in part.
    const failure = toJson(inBoth((locale) => text[locale].replace(/\S*[\w-]{30,}\S*|https?:\S+/g, '…')));
    await db.oneTimeLink.updateMany({ where, data: { failure, unsentUrl: kind === 'refused' ? null : undefined } });
    if (kind === 'refused') return;
    throw new Error('A one-time link could not be e-mailed.');
  }
  await db.oneTimeLink.updateMany({ where, data: { unsentUrl: null, failure: Prisma.DbNull } });
}
