import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { IssuedDocument } from '@/lib/documents/document';
import { amountToPay } from '@/lib/documents/overpayment';
import { renderDocumentPdf } from '@/lib/documents/pdf/render-document-pdf';
import { loadKsefMarks } from '@/lib/ksef/ksef-marks';
import { toAmount } from '@/lib/money/money';
import { paymentQrText } from '@/lib/payments/payment-qr';

async function originalKsefNumberOf(db: Db, { id, corrected }: IssuedDocument): Promise<string | null> {
  if (!corrected) return null;
  const where = { document: { corrections: { some: { id } } } };
  return (await db.ksefInvoice.findFirst({ where, select: { ksefNumber: true } }))?.ksefNumber ?? null;
}

/** The one way to get a document's PDF: with its KSeF codes, the code for paying, and a copy's mark if asked for. */
export async function printDocument(
  db: Db,
  document: IssuedDocument,
  { copyOn }: { copyOn?: IsoDate } = {},
): Promise<Buffer> {
  return renderDocumentPdf(document, {
    ksef: await loadKsefMarks(db, document),
    originalKsefNumber: await originalKsefNumberOf(db, document),
    paymentQr: paymentQrText({ ...document, gross: toAmount(amountToPay(document)) }),
    copyOn,
  });
}
