import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { DocumentKind, Party } from '@/lib/documents/document';
import { DOCUMENT_NAMES } from '@/lib/documents/issue-documents';
import { formatMoney, type Money, money, ZERO } from '@/lib/money/money';
import { loadOpenItems } from '@/lib/payments/open-items';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { letterText, type Paragraph } from './letter-text';
import { portalAddresses } from './portal-addresses';
import { oneLine } from './store-mail';

interface Heading {
  id: number;
  subscriberId: number;
  kind: DocumentKind;
  number: string;
  issuedOn: IsoDate;
  dueOn: IsoDate;
  gross: string;
  account: string;
  seller: Party;
}

const ENCLOSED: Record<DocumentKind, string> = {
  invoice: 'fakturę',
  correction: 'fakturę korygującą',
  debit_note: 'notę obciążeniową',
};

/** An overpayment, or since its issue a payment or a correction, may have covered some of it. */
function settlement({ gross, dueOn, account, number, seller }: Heading, open: Money): Paragraph[] {
  const amount = money(gross);
  if (amount.isZero()) return ['Dokument nie zmienia kwoty do zapłaty.'];
  if (amount.lt(0)) return [`Dokument zmniejsza należność o ${formatMoney(amount.abs())}.`];
  if (open.isZero()) return [`Kwota ${formatMoney(amount)} jest już rozliczona. Nie trzeba nic wpłacać.`];
  const transfer = [
    `Kwota: ${formatMoney(open)}`,
    `Termin płatności: ${formatDate(dueOn)}`,
    `Numer konta: ${formatAccount(account)}`,
    `Tytuł przelewu: ${number}`,
    `Odbiorca: ${seller.name}`,
  ];
  return [
    open.lt(amount) &&
      `Z kwoty ${formatMoney(amount)} rozliczyliśmy już ${formatMoney(amount.minus(open))}. Prosimy wpłacić tylko resztę.`,
    transfer.join('\n'),
  ];
}

/** The words that go with each document, in an e-mail or on a covering page, by the document's id. */
export async function documentMessages(db: Db, ids: number[]): Promise<Map<number, { subject: string; text: string }>> {
  const headings = await db.$queryRaw<Heading[]>`
    SELECT id, "subscriberId", kind::text, number, "issuedOn"::text, "dueOn"::text, gross::text,
      content->>'account' AS account, content->'seller' AS seller
    FROM "Document" WHERE id = ANY(${ids}::int[])`;
  const subscriberIds = [...new Set(headings.map(({ subscriberId }) => subscriberId))];
  const unpaid = new Map((await loadOpenItems(db, subscriberIds)).map(({ documentId, open }) => [documentId, open]));
  const portals = await portalAddresses(db, subscriberIds);
  return new Map(
    headings.map((heading) => {
      const { id, subscriberId, kind, number, issuedOn, seller } = heading;
      const portal = portals.get(subscriberId);
      const text = letterText(seller, [
        `w załączeniu przesyłamy ${ENCLOSED[kind]} nr ${number} z dnia ${formatDate(issuedOn)}.`,
        ...settlement(heading, unpaid.get(id) ?? ZERO),
        portal !== undefined && `Objaśnienie opłat i stan rozliczeń są w portalu abonenta:\n${portal}/bills/${id}`,
      ]);
      return [id, { subject: oneLine(`${DOCUMENT_NAMES[kind].pl} ${number}`), text }];
    }),
  );
}
