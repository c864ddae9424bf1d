import type { Context } from '@/lib/audit/context';
import { formatDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import type { Transaction } from '@/lib/db/client';
import { sendLetter } from '@/lib/delivery/send-letter';
import { BASIS_NAMES, formatMoney } from '@/lib/money/money';
import type { Termination } from './find-terminations';

type Terms = Pick<Termination, 'by' | 'noticeOn' | 'lastDay' | 'charge' | 'basis'>;

/** Tells the subscriber in writing when service ends and what it costs. */
export async function confirmTermination(
  tx: Transaction,
  context: Context,
  { ref, subscriberId }: ContractHistory,
  terms: Terms,
): Promise<void> {
  const { by, noticeOn, lastDay, charge, basis } = terms;
  const paragraphs = [
    'Dzień dobry,',
    by === 'subscriber'
      ? `potwierdzamy przyjęcie wypowiedzenia umowy ${ref}, złożonego ${formatDate(noticeOn)}.`
      : `umowa ${ref} ulega rozwiązaniu na podstawie naszego wypowiedzenia z ${formatDate(noticeOn)}.`,
    `Ostatni dzień świadczenia usług: ${formatDate(lastDay)}.`,
    charge.isZero()
      ? 'Nie naliczamy opłaty za wcześniejsze rozwiązanie umowy.'
      : `Opłata za wcześniejsze rozwiązanie umowy wynosi ${formatMoney(charge)} ${BASIS_NAMES[basis].pl}. Wystawimy na nią osobny dokument.`,
    'Numer można bezpłatnie przenieść do innego dostawcy jeszcze przez miesiąc od końca umowy.',
  ];
  await sendLetter(tx, context, { subscriberId, subject: `Rozwiązanie umowy ${ref}`, text: paragraphs.join('\n\n') });
}
