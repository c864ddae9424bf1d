import { expect, test, vi } from 'vitest';
import { enterPayment } from '@/lib/cashier/receive-money';
import { money } from '@/lib/money/money';
import { printDocument } from '@/lib/printing/print-document';
import { contextOn, operatorWith } from '@/test/operator';
import { pdfText } from '@/test/pdf';
import { accountOf, issue } from '@/test/statements';
import { loadDocuments } from './load-documents';
import { overpaymentsOf } from './overpayment';
import { renderDocumentPdf } from './pdf/render-document-pdf';

vi.mock('./pdf/render-document-pdf', { spy: true });

test.each([
  ['nothing with a debt', '20', ['100'], [undefined]],
  ['a part', '-30', ['100'], ['30.00']],
  ['one document after another', '-130', ['100', '100', '5'], ['100.00', '30.00', undefined]],
  ['what a correction of a paid invoice returns', '0', ['100', '-40'], ['40.00', undefined]],
  ['nothing where the correction only lowers a debt', '90', ['-40', '100'], [undefined, undefined]],
])('an overpayment covers %s', (_, due, amounts, covered) => {
  const documents = amounts.map((gross) => ({ subscriberId: 1, gross }));
  const dues = new Map([
    [1, money(due)],
    [2, money('-999')],
  ]);
  expect(overpaymentsOf(dues, documents)).toEqual(covered);
});

test('the PDF and its code ask for what was left at issue, whatever is paid later', async () => {
  const db = await operatorWith({ plan: 'sekundowy' });
  const pay = (paidOn, amount) =>
    enterPayment(db, contextOn(paidOn), { subscriberId: 1, amount: money(amount), paidOn, method: 'cash' });
  await pay('2026-09-20', '130');
  await issue(db, '2026-10-01', 'A1', '100.00');
  const { number } = await issue(db, '2026-11-01', 'A1', '200.00');
  expect(await accountOf(db, 'A1')).toEqual({ due: '170.00', [number]: '170.00' });
  await pay('2026-11-05', '170');

  const [covered, partly] = await loadDocuments(db, {});
  expect(await pdfText(await printDocument(db, covered))).toMatch(/Do zapłaty 0,00 zł.*nie wymaga wpłaty/);
  expect(await pdfText(await printDocument(db, partly))).toMatch(/Do zapłaty 170,00 zł.*Zaliczona nadpłata 30,00 zł/);
  const codes = renderDocumentPdf.mock.calls.map(([, { paymentQr }]) => paymentQr);
  expect(codes).toEqual([null, expect.stringContaining('|017000|')]);
});
