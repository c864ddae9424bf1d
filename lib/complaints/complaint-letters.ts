import type { Context } from '@/lib/audit/context';
import { formatDate, formatMonth, type Month } from '@/lib/calendar/dates';
import type { Transaction } from '@/lib/db/client';
import type { ComplaintOutcome, MailChannel } from '@/lib/db/generated/enums';
import { letterText, type Paragraph } from '@/lib/delivery/letter-text';
import { sendLetter } from '@/lib/delivery/send-letter';
import { formatMoney } from '@/lib/money/money';
import { requireSeller } from '@/lib/settings/seller';
import { ANSWER_DAYS, type Complaint } from './complaint';

export interface SentLetter {
  subject: string;
  text: string;
  by: MailChannel;
}

const DECISIONS: Record<ComplaintOutcome, string> = {
  upheld: 'Uznajemy reklamację w całości.',
  partly_upheld: 'Uznajemy reklamację w części.',
  rejected: 'Odmawiamy uznania reklamacji.',
  dismissed: 'Pozostawiamy reklamację bez rozpoznania.',
  withdrawn: 'Potwierdzamy wycofanie reklamacji i kończymy postępowanie.',
};

const FURTHER_STEPS =
  'Ta odpowiedź wyczerpuje drogę postępowania reklamacyjnego. Mogą Państwo dochodzić roszczeń przed sądem, a ' +
  'konsument także w postępowaniu w sprawie pozasądowego rozwiązywania sporów konsumenckich przed Prezesem Urzędu ' +
  'Komunikacji Elektronicznej.';

async function write(
  tx: Transaction,
  context: Context,
  { subscriberId }: Complaint,
  subject: string,
  paragraphs: Paragraph[],
): Promise<SentLetter> {
  const text = letterText(await requireSeller(tx), paragraphs, context.actor.name);
  const { by } = await sendLetter(tx, context, { subscriberId, subject, text });
  return { subject, text, by };
}

async function matterOf(tx: Transaction, { number, receivedOn, documentId }: Complaint): Promise<string> {
  const document =
    documentId && (await tx.document.findUnique({ where: { id: documentId }, select: { number: true } }));
  return `reklamacji ${number} z dnia ${formatDate(receivedOn)}${document ? `, dotyczącej dokumentu ${document.number}` : ''}`;
}

export async function sendAcknowledgement(tx: Transaction, context: Context, complaint: Complaint) {
  const { number, description, disputed, answerBy } = complaint;
  return write(tx, context, complaint, `Potwierdzenie przyjęcia reklamacji ${number}`, [
    `potwierdzamy przyjęcie ${await matterOf(tx, complaint)}.`,
    `Treść reklamacji:\n${description}`,
    disputed.gt(0) && `Kwota sporna: ${formatMoney(disputed)}. Pozostałą część należności prosimy zapłacić w terminie.`,
    `Odpowiemy do ${formatDate(answerBy)}. Reklamację nierozpatrzoną w ciągu ${ANSWER_DAYS} dni uważa się za uwzględnioną.`,
  ]);
}

/** `itemised` are the months whose itemised bill's fee is returned. */
export async function sendAnswer(
  tx: Transaction,
  context: Context,
  complaint: Complaint,
  outcome: ComplaintOutcome,
  itemised: Month[],
) {
  const { number, answer, awarded, refundBy } = complaint;
  return write(tx, context, complaint, `Odpowiedź na reklamację ${number}`, [
    `piszemy w sprawie ${await matterOf(tx, complaint)}. ${DECISIONS[outcome]}`,
    answer && `Uzasadnienie:\n${answer}`,
    awarded.gt(0) &&
      `Przyznana kwota: ${formatMoney(awarded)}.${refundBy ? ` Rozliczymy ją do ${formatDate(refundBy)}.` : ''}`,
    itemised.length > 0 &&
      `Opłatę za wykaz połączeń (${itemised.map((month) => formatMonth(month)).join(', ')}) anulujemy, a jeśli jest już na fakturze, zwrócimy ją korektą przy najbliższym rozliczeniu.`,
    outcome !== 'withdrawn' && FURTHER_STEPS,
  ]);
}
