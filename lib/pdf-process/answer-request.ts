import { renderCoveringPage } from '@/lib/delivery/covering-page';
import { renderDocumentPdf } from '@/lib/documents/pdf/render-document-pdf';
import { renderNoticePdf } from '@/lib/dunning/render-notice-pdf';
import { itemisedPdf } from '@/lib/itemised/itemised-pdf';
import { renderSummaryPdf } from '@/lib/signing/summary/render-summary-pdf';
import type { PdfName } from '@/lib/work/offload-pdf';
import { type PdfAnswer, type PdfRequest, unpack } from './messages';

const RENDERERS: Record<PdfName, (...args: never[]) => Promise<Buffer>> = {
  document: renderDocumentPdf,
  summary: renderSummaryPdf,
  notice: renderNoticePdf,
  covering: renderCoveringPage,
  itemised: itemisedPdf,
};

/** What the PDF process does with each message. */
export async function answerRequest({ id, name, args }: PdfRequest): Promise<PdfAnswer> {
  try {
    return { id, bytes: await RENDERERS[name](...(unpack(args) as never[])) };
  } catch (error) {
    return { id, error };
  }
}
