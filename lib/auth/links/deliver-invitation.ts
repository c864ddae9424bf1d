import type { Clock } from '@/lib/calendar/clock';
import { publicOrigin } from '@/lib/config/public-address';
import type { Transaction } from '@/lib/db/client';
import { findMailServer } from '@/lib/delivery/mail-server';
import { refuse } from '@/lib/text/refusal';
import { issueLink, pathOf } from './one-time-links';
import { queueLink } from './send-link';

export const INVITATION_WAYS = ['email', 'link'] as const;
export type InvitationWay = (typeof INVITATION_WAYS)[number];

export interface Invitation {
  /** To be handed over. Null when it goes by e-mail, as then only its addressee may see it. */
  link: string | null;
}

/** Voids every earlier link of the user. */
export async function deliverInvitation(
  tx: Transaction,
  clock: Clock,
  userId: number,
  by: InvitationWay,
): Promise<Invitation> {
  if (by === 'email' && !(await findMailServer(tx))) {
    const text = {
      pl: 'Serwer poczty nie jest ustawiony. Przekaż link osobiście albo poproś administratora o ustawienie poczty.',
      en: 'No mail server is set up. Hand over a link, or ask an administrator to set up mail.',
    };
    refuse('no-mail-server', text, 'by');
  }
  const link = { purpose: 'invitation', token: await issueLink(tx, clock, 'invitation', userId) } as const;
  await tx.oneTimeLink.deleteMany({ where: { userId, purpose: 'password_reset' } });
  if (by === 'link') return { link: publicOrigin() + pathOf(link) };
  await queueLink(tx, publicOrigin(), link);
  return { link: null };
}
