import { afterAll, expect, test } from 'vitest';
import { renderDocumentPdf } from '@/lib/documents/pdf/render-document-pdf';
import { money } from '@/lib/money/money';
import { pdfText } from '@/test/pdf';
import { sampleInvoice } from '@/test/sample-document';
import { pack, unpack } from './messages';
import { pdfProcess } from './pdf-process';

const pdfs = pdfProcess();
afterAll(pdfs.stop);

test('money and dates cross to the other process unchanged', () => {
  const args = [{ rows: [{ open: money('0.10'), at: new Date(5), note: null }] }, undefined];
  expect(unpack(structuredClone(pack(args)))).toEqual(args);
});

test('a PDF fails when the process dies, and the next one gets a new process and the same text', async () => {
  const lost = expect(pdfs.render('document', [sampleInvoice()])).rejects.toThrow(
    'The process that renders PDFs ended',
  );
  await pdfs.stop();
  await lost;
  await expect(pdfs.render('document', [null])).rejects.toThrow(TypeError);
  const there = await pdfs.render('document', [sampleInvoice()]);
  expect(await pdfText(there)).toBe(await pdfText(await renderDocumentPdf(sampleInvoice())));
});
