import type { Context } from '@/lib/audit/context';
import { formatDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';
import type { Transaction } from '@/lib/db/client';
import { letterText } from '@/lib/delivery/letter-text';
import { sendLetter } from '@/lib/delivery/send-letter';
import { formatMoney } from '@/lib/money/money';
import { getSeller } from '@/lib/settings/seller';
import type { Termination } from './find-terminations';
import { payableCharge } from './charge-document';

type Terms = Pick<Termination, 'by' | 'noticeOn' | 'lastDay' | 'charge' | 'basis'>;

/** Tells the subscriber in writing when service ends and what it costs. */
export async function confirmTermination(
  tx: Transaction,
  context: Context,
  { ref, subscriberId }: ContractHistory,
  terms: Terms,
): Promise<void> {
  const { by, noticeOn, lastDay, charge, basis } = terms;
  const payable = await payableCharge(tx, lastDay, charge, basis);
  const amount = payable.eq(charge)
    ? formatMoney(charge)
    : `${formatMoney(payable)} z VAT (${formatMoney(charge)} netto)`;
  const text = letterText(await getSeller(tx), [
    by === 'subscriber'
      ? `potwierdzamy przyjęcie wypowiedzenia umowy ${ref}, złożonego ${formatDate(noticeOn)}.`
      : `umowa ${ref} ulega rozwiązaniu na podstawie naszego wypowiedzenia z ${formatDate(noticeOn)}.`,
    `Ostatni dzień świadczenia usług: ${formatDate(lastDay)}.`,
    charge.isZero()
      ? 'Nie naliczamy opłaty za wcześniejsze rozwiązanie umowy.'
      : `Opłata za wcześniejsze rozwiązanie umowy wynosi ${amount}. Wystawimy na nią osobny dokument.`,
    'Numer można bezpłatnie przenieść do innego dostawcy jeszcze przez miesiąc od końca umowy.',
  ]);
  await sendLetter(tx, context, { subscriberId, subject: `Rozwiązanie umowy ${ref}`, text });
}
