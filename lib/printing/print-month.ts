import type { Month } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { pdfFileName } from '@/lib/documents/pdf/file-name';
import { invoicesIssuedIn } from '@/lib/exports/export-invoices';
import { printDocument } from './print-document';

/** A PDF of each invoice and correction issued in the month. Each is made when it is asked for. */
export async function* printMonth(db: Db, month: Month): AsyncGenerator<{ name: string; content: Buffer }> {
  for await (const invoice of invoicesIssuedIn(db, month)) {
    yield { name: pdfFileName(invoice.number), content: await printDocument(db, invoice) };
  }
}
