import { createHash } from 'node:crypto';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { correctBuyer } from '@/lib/billing/corrections/correct-buyer';
import { fa3Of } from '@/lib/ksef/fa3';
import { saveCertificate } from '@/lib/ksef/save-credentials';
import { makeCertificate } from '@/test/ksef/certificate';
import { BUSINESS, CONSUMER, operatorInKsef } from '@/test/ksef/operator';
import { bill, operatorWith, SELLER } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { printDocument } from './print-document';

/** Each KSeF code is also a link to the address that it holds. */
async function print(db, document, options) {
  const bytes = await printDocument(db, document, options);
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const links = (await (await pdf.getPage(1)).getAnnotations()).map(({ url }) => url);
  await pdf.loadingTask.destroy();
  return { text: await pdfText(bytes), links };
}

test('with KSeF off there is only the code for paying, and a copy says that it is one', async () => {
  const db = await operatorWith(BUSINESS);
  const [invoice] = await bill(db, '2026-11');
  const { text, links } = await print(db, invoice);
  expect(text).toContain('Zapłać w aplikacji banku');
  expect(text).not.toMatch(/KSeF|DUPLIKAT/);
  expect(links).toEqual([]);
  expect((await print(db, invoice, { copyOn: '2026-12-07' })).text).toContain('DUPLIKAT z dnia 07.12.2026');
});

test('an accepted invoice has code I over its number, and its correction cites that and the earlier buyer', async () => {
  const { db, context, ksef, send } = await operatorInKsef([BUSINESS]);
  const [invoice] = await bill(db, '2026-11', '2026-11-02');
  expect((await print(db, invoice)).text).toContain('czeka na numer KSeF');
  await send();
  const [{ ksefNumber, bytes }] = ksef.invoices;
  const { text, links } = await print(db, invoice);
  expect(links).toEqual([
    `${ksef.url}/qr/invoice/${SELLER.nip}/02-11-2026/${createHash('sha256').update(bytes).digest('base64url')}`,
  ]);
  expect(text).toContain(ksefNumber);
  expect(text).toContain('podaje w przelewie także numer KSeF');
  expect(text).not.toMatch(/OFFLINE|Podgląd/);

  const correction = await correctBuyer(db, context, {
    ...invoice.buyer,
    invoiceId: invoice.id,
    reason: 'Nazwa',
    name: 'Nowa Firma',
  });
  const printed = await print(db, correction);
  expect(printed.text).toContain(`Numer KSeF ${ksefNumber}`);
  expect(printed.text).toMatch(/Nabywca przed korektą Zakład Próbny.*Nabywca po korekcie Nowa Firma/);
  expect(printed.text).not.toContain('Zapłać w aplikacji');
});

test('offline, a consumer may be handed the invoice once it can carry both codes; a business may not', async () => {
  const operator = await operatorInKsef([CONSUMER, BUSINESS], { includesConsumers: true });
  const { db, context, ksef } = operator;
  const invoices = await bill(db, '2026-11', '2026-11-02');
  const mayHandOver = async () => (await operator.statesOf(invoices)).map((state) => state.mayHandOver);
  ksef.spoil(/./, { status: 503 });
  await operator.sendOnce();
  expect(await mayHandOver()).toEqual([false, false]);

  await saveCertificate(db, context, 'offline-certificate', makeCertificate());
  expect(await mayHandOver()).toEqual([true, false]);
  const { text, links } = await print(db, invoices[0]);
  const hash = createHash('sha256')
    .update(await fa3Of(db, invoices[0]))
    .digest('base64url');
  expect(text).toMatch(/OFFLINE CERTYFIKAT/);
  expect(links).toEqual([
    expect.stringMatching(`/invoice/.*/${hash}$`),
    expect.stringMatching(`/certificate/Nip/.*/${hash}/`),
  ]);

  await operator.send();
  expect((await print(db, invoices[0])).links).toEqual([links[0]]);
});
