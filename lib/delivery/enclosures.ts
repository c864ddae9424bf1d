import { firstDayOf, type IsoDate, lastDayOf, type Month } from '@/lib/calendar/dates';
import { frozenMonths } from '@/lib/calls/frozen-months';
import type { Db } from '@/lib/db/client';
import { notEndedBefore, toDbDate } from '@/lib/db/columns';
import type { Mail } from '@/lib/db/generated/client';
import type { IssuedDocument } from '@/lib/documents/document';
import { loadDocuments } from '@/lib/documents/load-documents';
import { pdfFileName } from '@/lib/documents/pdf/file-name';
import { itemisedMonthsOf, loadItemisedBill } from '@/lib/itemised/itemised-bill';
import { itemisedPdf } from '@/lib/itemised/itemised-pdf';
import { printDocument } from '@/lib/printing/print-document';
import type { Attachment } from './store-mail';

export const PDF = 'application/pdf';
/** Add-on ids are the same in every price list that has the thing. */
export const STANDING_ITEMISED_BILL = 'itemised-bill';

/** An attachment that is read or rendered only when it is asked for. */
export interface Enclosure extends Omit<Attachment, 'bytes'> {
  load(): Promise<Uint8Array>;
  /** Set on an itemised bill. */
  callsOf?: Month;
}

type Enclosing = Pick<Mail, 'id' | 'documentId'>;

async function storedEnclosures(db: Db, mailId: number): Promise<Enclosure[]> {
  const rows = await db.mailAttachment.findMany({
    where: { mailId },
    omit: { bytes: true },
    orderBy: { position: 'asc' },
  });
  return rows.map(({ name, type, position }) => {
    const where = { mailId_position: { mailId, position } };
    return { name, type, load: async () => (await db.mailAttachment.findUniqueOrThrow({ where })).bytes };
  });
}

/** Lists the calls of those of the invoice's contracts that had the add-on in that month. */
async function itemisedBill(db: Db, today: IsoDate, invoice: IssuedDocument, month: Month): Promise<Enclosure[]> {
  const orders = await db.addonOrder.findMany({
    where: {
      addonId: STANDING_ITEMISED_BILL,
      contractId: { in: invoice.contracts.map(({ id }) => id) },
      contract: { usage: { some: { month } } },
      from: { lte: toDbDate(lastDayOf(month)) },
      ...notEndedBefore(firstDayOf(month)),
    },
    select: { contractId: true },
  });
  if (orders.length === 0) return [];
  const load = async () => {
    const bill = await loadItemisedBill(db, today, { subscriberId: invoice.subscriberId, month });
    const contracts = bill.contracts.filter(({ contract }) =>
      orders.some(({ contractId }) => contractId === contract.id),
    );
    return itemisedPdf({ ...bill, contracts });
  };
  return [{ name: `wykaz-polaczen-${month}.pdf`, type: PDF, load, callsOf: month }];
}

export async function listEnclosures(db: Db, today: IsoDate, { id, documentId }: Enclosing): Promise<Enclosure[]> {
  const [document] = documentId === null ? [] : await loadDocuments(db, { id: documentId });
  if (!document) return storedEnclosures(db, id);
  const frozen = await frozenMonths(db);
  const months = document.kind === 'invoice' ? itemisedMonthsOf(document).filter((each) => !frozen.includes(each)) : [];
  const itemised = await Promise.all(months.map((month) => itemisedBill(db, today, document, month)));
  return [
    { name: pdfFileName(document.number), type: PDF, load: () => printDocument(db, document) },
    ...itemised.flat(),
  ];
}

export async function loadEnclosures(db: Db, today: IsoDate, mail: Enclosing): Promise<Attachment[]> {
  const attachments = [];
  for (const enclosure of await listEnclosures(db, today, mail)) {
    attachments.push({ name: enclosure.name, type: enclosure.type, bytes: await enclosure.load() });
  }
  return attachments;
}
