import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import type { ComplaintChannel } from '@/lib/db/generated/enums';
import { formatMoney, type Money, money, toAmount, ZERO } from '@/lib/money/money';
import { requireNamedSubscriber } from '@/lib/subscribers/find-subscriber';
import { refuse } from '@/lib/text/refusal';
import { acknowledgeComplaint } from './acknowledge-complaint';
import { type Complaint, complaintOn } from './complaint';

export interface NewComplaint {
  subscriberId: number;
  channel: ComplaintChannel;
  /** Today unless set. The deadlines run from it, not from the day on which it is entered. */
  receivedOn?: IsoDate;
  description: string;
  documentId?: number | null;
  /** Gross. */
  disputed?: Money | null;
  /** Sends the acknowledgement now. One made in person always gets it. */
  acknowledge?: boolean;
}

async function checkDispute(tx: Transaction, { subscriberId, documentId }: NewComplaint, disputed: Money) {
  if (disputed.lt(0)) {
    refuse('negative-amount', { en: 'The amount cannot be negative.', pl: 'Kwota nie może być ujemna.' }, 'disputed');
  }
  if (!documentId) return;
  const document = await tx.document.findFirst({
    where: { id: documentId, subscriberId },
    select: { number: true, gross: true },
  });
  if (!document) {
    const text = { en: 'This subscriber has no such document.', pl: 'Ten abonent nie ma takiego dokumentu.' };
    refuse('document-unknown', text, 'documentId');
  }
  const gross = money(document.gross).abs();
  if (disputed.lte(gross)) return;
  const text = {
    en: `${document.number} is for ${formatMoney(gross, 'en')}, so no more of it can be disputed.`,
    pl: `Dokument ${document.number} opiewa na ${formatMoney(gross)}, więc kwota sporna nie może być wyższa.`,
  };
  refuse('disputed-above-invoice', text, 'disputed');
}

/** `R/2026/0001`, counted by the year of entry. */
async function takeNumber(tx: Transaction, today: IsoDate): Promise<string> {
  const series = `R/${today.slice(0, 4)}/`;
  await tx.$executeRaw`LOCK TABLE "Complaint" IN SHARE ROW EXCLUSIVE MODE`;
  const last = await tx.complaint.findFirst({ where: { number: { startsWith: series } }, orderBy: { id: 'desc' } });
  return series + String(Number(last?.number.slice(series.length) ?? 0) + 1).padStart(4, '0');
}

export function registerComplaint(db: Db, context: Context, input: NewComplaint): Promise<Complaint> {
  return inTransaction(db, async (tx) => {
    const today = context.clock.today();
    const { subscriberId, channel, receivedOn = today, documentId } = input;
    const [description, disputed] = [input.description.trim(), input.disputed ?? ZERO];
    await requireNamedSubscriber(tx, subscriberId);
    if (description === '') {
      const text = { en: 'Say what the complaint is about.', pl: 'Opisz, czego dotyczy reklamacja.' };
      refuse('description-missing', text, 'description');
    }
    if (receivedOn > today) {
      refuse(
        'received-in-future',
        { en: 'That day has not come yet.', pl: 'Ten dzień jeszcze nie nadszedł.' },
        'receivedOn',
      );
    }
    await checkDispute(tx, input, disputed);

    const number = await takeNumber(tx, today);
    const stated = { channel, documentId, disputed: toAmount(disputed) };
    const row = await tx.complaint.create({
      data: { ...stated, number, subscriberId, description, receivedOn: toDbDate(receivedOn) },
    });
    const summary = {
      en: `Complaint ${number} of ${receivedOn} registered`,
      pl: `Zarejestrowano reklamację ${number} z dnia ${formatDate(receivedOn)}`,
    };
    await recordAudit(tx, context, { action: 'complaint.registered', summary, subscriberId, after: stated });
    const isOpen = complaintOn(row, today).state === 'open';
    if (isOpen && (input.acknowledge || channel === 'in_person')) await acknowledgeComplaint(tx, context, row.id);
    return complaintOn(await tx.complaint.findUniqueOrThrow({ where: { id: row.id } }), today);
  });
}
