import type { MailContent } from '@/lib/delivery/store-mail';
import { oneLine } from '@/lib/delivery/store-mail';
import type { Text } from '@/lib/text/text';

export type LinkOccasion = 'portal' | 'staff' | 'reset';

const INVITATION_LIFE = { pl: 'Link działa jeden raz, przez 7 dni.', en: 'The link works once, for 7 days.' };

const WORDS: Record<LinkOccasion, { subject: string; opening: Text; closing: Text }> = {
  portal: {
    subject: 'Zaproszenie do portalu abonenta',
    opening: {
      pl: 'zapraszamy do portalu abonenta, w którym są faktury, płatności i połączenia. Hasło można ustawić tutaj:',
      en: 'You are invited to the subscriber portal, with your invoices, payments and calls. Set your password with the link above.',
    },
    closing: INVITATION_LIFE,
  },
  staff: {
    subject: 'Zaproszenie do systemu Impuls',
    opening: {
      pl: 'w systemie Impuls czeka konto pracownika. Hasło można ustawić tutaj:',
      en: 'A staff account in Impuls is waiting for you. Set your password with the link above.',
    },
    closing: INVITATION_LIFE,
  },
  reset: {
    subject: 'Ustawienie nowego hasła',
    opening: {
      pl: 'otrzymaliśmy prośbę o zmianę hasła do tego konta. Nowe hasło można ustawić tutaj:',
      en: 'We were asked to reset the password of this account. Set a new one with the link above.',
    },
    closing: {
      pl: 'Link działa jeden raz, przez godzinę. Jeśli to nie Twoja prośba, zignoruj tę wiadomość.',
      en: 'The link works once, for an hour. If you did not ask for it, ignore this message.',
    },
  },
};

/** In both languages, as the addressee's is not known. */
export function linkMessage(occasion: LinkOccasion, url: string, seller = 'Impuls'): MailContent {
  const { subject, opening, closing } = WORDS[occasion];
  // The link is spent once it is used, and nothing else tells the addressee where to come back.
  const later =
    occasion === 'reset' ? [] : [`Później zalogujesz się tutaj (later, sign in at):\n${new URL(url).origin}`];
  const paragraphs = ['Dzień dobry,', opening.pl, url, closing.pl, `${opening.en} ${closing.en}`, ...later, seller];
  return { subject: oneLine(`${subject} – ${seller}`), text: paragraphs.join('\n\n') };
}
