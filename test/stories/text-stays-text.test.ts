import { buffer, text } from 'node:stream/consumers';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { inferSchema, initParser } from 'udsv';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { download } from '@/app/_guard/download';
import { exportAudit } from '@/lib/audit/export-audit';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { issueOneOffInvoice } from '@/lib/billing/one-off/issue-one-off-invoice';
import { importCalls } from '@/lib/call-imports/import-calls';
import { readCallFile } from '@/lib/calls/formats/read-call-file';
import { writeOffCalls } from '@/lib/calls/parked/write-off-calls';
import { rateFile } from '@/lib/calls/rate-file';
import { BatchPricer } from '@/lib/calls/rated-file/batch-pricer';
import { enterPayment } from '@/lib/cashier/receive-money';
import { answerComplaint } from '@/lib/complaints/answer-complaint';
import { registerComplaint } from '@/lib/complaints/register-complaint';
import { ratingTermsOn } from '@/lib/contract-history/holdings';
import { inTransaction } from '@/lib/db/client';
import { deliverDocuments } from '@/lib/delivery/deliver-documents';
import { setMailServer } from '@/lib/delivery/mail-server';
import { letterPdf } from '@/lib/delivery/print-letter';
import { queueMail } from '@/lib/delivery/queue-mail';
import { sendWaitingMail } from '@/lib/delivery/send-waiting-mail';
import { loadDocuments } from '@/lib/documents/load-documents';
import { issueArrearsStatement } from '@/lib/dunning/issue-arrears-statement';
import { invoicesAsCsv, invoicesIssuedIn } from '@/lib/exports/export-invoices';
import { exportRegister } from '@/lib/exports/export-register';
import { setTaxpayer } from '@/lib/exports/taxpayer';
import { fileInMemory } from '@/lib/files/input-file';
import { rejectedRowsFile } from '@/lib/files/rejected-rows';
import { itemisedFileName, loadItemisedBill } from '@/lib/itemised/itemised-bill';
import { itemisedCsv } from '@/lib/itemised/itemised-csv';
import { itemisedPdf } from '@/lib/itemised/itemised-pdf';
import { loadFa3Files } from '@/lib/ksef/fa3';
import { money } from '@/lib/money/money';
import { loadAccountStatement } from '@/lib/payments/account-statement';
import { accountStatementCsv } from '@/lib/payments/account-statement-csv';
import { printDocument } from '@/lib/printing/print-document';
import { exportSubscriber } from '@/lib/privacy/export/export-subscriber';
import { writeDeckFile } from '@/lib/rate-decks/write-deck-file';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { setSeller } from '@/lib/settings/seller';
import { signContract } from '@/lib/signing/sign-contract';
import { renderSummaryPdf, summaryFileName } from '@/lib/signing/summary/render-summary-pdf';
import { createSubscriber } from '@/lib/subscribers/create-subscriber';
import { addNote } from '@/lib/subscribers/notes';
import { blockListCsv, listBlocks } from '@/lib/switch/block-list';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { storeTariffVersion } from '@/lib/tariffs/tariff-versions';
import { freshDatabase } from '@/test/database';
import { hostile, hostileLines } from '@/test/hostile-text';
import { hasReference, schemaErrors } from '@/test/ksef/reference';
import { startMailServer } from '@/test/mail-server';
import { bill, contextOn, SELLER } from '@/test/operator';
import { readPdf } from '@/test/pdf';

// One subscriber with hostile text in every field that takes any, and all that Impuls writes out about them.

const on = (day) => ({ ...contextOn(day), actor: { name: hostile('staff') } });
const TODAY = '2026-11-20';
const SUBSCRIBER_REF = '=A1/../<i>"&';
const CONTRACT_REF = '@U1,"<u>';
const SENDER = '+A&B';
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const callsFile = (rows) =>
  fileInMemory(`${hostile('file')}.csv`, rows.map((cells) => `${cells.map(quoted).join(',')}\n`).join(''));
const CALLS = [
  ['id', 'start', 'from', 'to', 'seconds', 'type', 'sender'],
  [hostile('call'), '2026-10-10 12:00:00', '583000001', '585550101', '600', 'call', ''],
  ['-2+3', '2026-10-10 13:00:00', '583000001', '601000111', '', 'sms', SENDER],
  [hostile('bad'), hostile('date'), '583000001', '585550101', '1', 'call', ''],
];

let db, signed, invoice, oneOff, correction;

beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', 'a secret that only these tests use');
  db = await freshDatabase();
  const start = on('2026-10-01');
  await setSeller(db, start, { ...SELLER, name: hostile('seller'), street: hostile('office') });
  await setTaxpayer(db, start, {
    taxOffice: '2205',
    firstName: '<i>&',
    lastName: hostile('owner'),
    bornOn: '1970-01-01',
  });
  const list = shippedTariffOfPlan('sekundowy');
  const name = (label) => ({ pl: hostile(label), en: hostile(label) });
  const plans = [{ ...list.plans[0], id: 'hostile', name: name('plan') }];
  await storeTariffVersion(db, { ...list, id: 'hostile', name: name('list'), plans }, { publishedBy: 'test' });

  const { id: subscriberId } = await createSubscriber(db, start, {
    ...{ ref: SUBSCRIBER_REF, kind: 'business', nip: '9997429252', postcode: '80-001' },
    ...{ name: hostile('buyer'), street: hostile('street'), city: hostile('city'), postalName: hostile('addressee') },
    ...{ email: "o'hara+1@example.com", eInvoiceConsent: '2026-10-01' },
  });
  signed = await signContract(db, start, {
    ...{ subscriberId, ref: CONTRACT_REF, planId: 'hostile', termMonths: null, start: '2026-10-01' },
    loans: [{ device: hostile('device') }],
    promotions: [{ name: hostile('promotion'), item: 'plan', net: null, percentOff: money('10'), until: null }],
  });
  await db.numberHolding.create({
    data: { contractId: 1, number: '583000001', class: 'standard', from: new Date('2026-10-01') },
  });
  await addNote(db, start, { subscriberId, text: hostileLines('note') });
  await importCalls(db, on('2026-11-01'), callsFile(CALLS));
  const { id, month } = await db.call.findFirstOrThrow({ where: { service: 'sms' } });
  await writeOffCalls(db, on('2026-11-01'), { id, month, reason: hostile('decision') });
  [invoice] = await bill(db, '2026-11');

  const line = {
    description: hostile('line'),
    unit: '<szt>',
    quantity: money('1'),
    unitPrice: money('10'),
    vatPercent: 23,
  };
  const sale = { subscriberId, paymentDays: 14, soldOn: '2026-11-01', vatBasis: 'net', lines: [line] };
  oneOff = await issueOneOffInvoice(db, on('2026-11-01'), sale);
  correction = await correctToZero(db, on(TODAY), {
    invoiceId: oneOff.id,
    reason: hostile('reason'),
    charges: 'forgive',
  });
  await enterPayment(db, on(TODAY), { subscriberId, amount: money('1'), paidOn: TODAY, title: hostile('title') });
  await issueArrearsStatement(db, on(TODAY), subscriberId);
  const complaint = await registerComplaint(db, on(TODAY), {
    subscriberId,
    channel: 'post',
    description: hostileLines('claim'),
  });
  await answerComplaint(db, on(TODAY), {
    complaintId: complaint.id,
    outcome: 'rejected',
    answer: hostileLines('answer'),
  });
  await imposeRestriction(
    db,
    on(TODAY),
    { contractId: 1 },
    { kind: 'outgoing_blocked', from: TODAY, note: hostile('block') },
  );
});

/** A PDF wraps lines where it likes, so white space is not compared. */
async function expectInPdf(bytes, ...texts) {
  const { text: printed } = await readPdf(bytes);
  for (const each of texts) expect(printed.replace(/\s/g, '')).toContain(each.replace(/\s/g, ''));
}

/** The text of every element, by a strict parser. */
function readXml(xml) {
  const [elements, texts] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => elements.push(name));
  parser.on('text', (content) => texts.push(content));
  parser.write(xml).close();
  return { elements, text: texts.join('\n') };
}

/** No cell would run, and each text is there whole, behind an apostrophe. */
function expectInCsv(content, col, ...texts) {
  const csv = content.replace(/^\uFEFF/, '');
  const cells = initParser(inferSchema(csv, { col, encl: '"', esc: '"' }))
    .stringArrs(csv)
    .flat();
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && !/^[+-]\d+([.,]\d+)?$/.test(cell))).toEqual([]);
  for (const each of texts) expect(cells).toContain(`'${each}`);
}

const itemised = () => loadItemisedBill(db, TODAY, { subscriberId: 1, month: '2026-10' });

test('in PDFs', async () => {
  const parties = ['seller', 'office', 'buyer', 'street', 'city'].map(hostile);
  await expectInPdf(await printDocument(db, invoice), ...parties, hostile('plan'), SUBSCRIBER_REF, CONTRACT_REF);
  await expectInPdf(await printDocument(db, oneOff), '<b>line</b>', '<szt>');
  await expectInPdf(await printDocument(db, correction), hostile('reason'));
  await expectInPdf(await itemisedPdf(await itemised()), hostile('buyer'), CONTRACT_REF, SENDER);
  await expectInPdf((await db.dunningNotice.findFirstOrThrow()).pdf, hostile('buyer'));
  const answer = await db.mail.findFirstOrThrow({ where: { text: { contains: '<b>answer</b>' } } });
  await expectInPdf(await letterPdf(db, TODAY, answer), hostile('addressee'), hostileLines('answer'));

  const summary = await renderSummaryPdf(signed.summary);
  await expectInPdf(summary, hostile('plan'), '<b>promotion</b>', '<b>device</b>');
  expect((await readPdf(summary)).info).toMatchObject({
    Author: hostile('seller'),
    Title: expect.stringContaining(CONTRACT_REF),
  });
});

test('in FA(3) and JPK', async () => {
  const files = await loadFa3Files(db, await loadDocuments(db, {}));
  const fa3 = (document) => Buffer.from(files.get(document.id).bytes).toString();
  const { content: jpk } = await exportRegister(db, on(TODAY).clock, '2026-11', 'jpk-v7m');
  for (const [xml, labels] of [
    [fa3(invoice), ['seller', 'office', 'buyer', 'street', 'plan']],
    [fa3(oneOff), ['line']],
    [fa3(correction), ['reason']],
    [jpk, ['owner', 'buyer']],
  ]) {
    const { elements, text: read } = readXml(xml);
    expect(elements.filter((name) => ['b', 'i', 'u', 'szt'].includes(name))).toEqual([]);
    for (const label of labels) expect(read).toContain(hostile(label));
    if (hasReference && xml !== jpk) expect(schemaErrors(xml)).toEqual([]);
  }
});

test('in CSV files', async () => {
  expectInCsv(await text(invoicesAsCsv(invoicesIssuedIn(db, '2026-11'))), ',', hostile('buyer'), SUBSCRIBER_REF);
  const register = await exportRegister(db, on(TODAY).clock, '2026-11', 'register-csv');
  expectInCsv(register.content, ';', hostile('buyer'), SUBSCRIBER_REF);
  expectInCsv(itemisedCsv(await itemised()), ',', CONTRACT_REF, SENDER);
  expectInCsv(accountStatementCsv(await loadAccountStatement(db, 1), 'pl'), ',', hostile('title'));
  expectInCsv(blockListCsv(await listBlocks(db, TODAY)), ',', CONTRACT_REF);
  for (const [locale, col] of Object.entries({ pl: ';', en: ',' })) {
    const trail = await text(await exportAudit(db, on(TODAY), {}, locale));
    expectInCsv(trail, col, ...['staff', 'buyer', 'street', 'seller', 'plan', 'block'].map(hostile));
  }

  const deck = { id: 'a', name: hostile('deck'), basis: 'net', rows: `DE 0.10 60/1 0 ${hostile('destination')}` };
  expectInCsv(writeDeckFile(deck, 'pl').content, ';', hostile('destination'));

  const rated = await rateFile(
    new BatchPricer(ratingTermsOn(signed.history, '2026-10-10')),
    (await readCallFile(callsFile(CALLS))).batches,
  );
  expectInCsv(Buffer.concat([...rated.output]).toString(), ',', hostile('call'), hostile('bad'), '-2+3');
  const { line, raw, reason } = await db.importRow.findFirstOrThrow({ where: { outcome: 'rejected' } });
  const returned = rejectedRowsFile(CALLS[0].join(','), [{ line, raw, causes: [{ text: reason }] }], 'pl');
  expectInCsv(returned, ';', hostile('bad'), hostile('date'));
});

test('in a workbook', async () => {
  const { content } = await exportRegister(db, on(TODAY).clock, '2026-11', 'xlsx');
  const parts = Object.entries(unzipSync(content)).map(([, bytes]) => readXml(strFromU8(bytes)));
  expect(parts.flatMap(({ elements }) => elements)).not.toContain('f');
  const read = parts.flatMap((part) => part.text.split('\n'));
  expect(read).toEqual(expect.arrayContaining([hostile('buyer'), SUBSCRIBER_REF]));
});

test("in a subscriber's export, whose names stay inside it", async () => {
  const { name, bytes } = await exportSubscriber(db, on(TODAY), 1);
  const files = unzipSync(await buffer(bytes));
  for (const each of [name, ...Object.keys(files)]) expect(each).toMatch(/^(\w+\/)?\w[\w.-]*$/);
  expectInCsv(strFromU8(files['calls/2026-10.csv']), ',', hostile('call'), hostile('decision'), SENDER, CONTRACT_REF);
  expect(JSON.parse(strFromU8(files['data/Note.json']))).toMatchObject([{ text: hostileLines('note') }]);
});

test('in mail headers', async () => {
  const server = await startMailServer();
  onTestFinished(async () => void (await server.stop()));
  await setMailServer(db, on(TODAY), server.settings);
  await deliverDocuments(db, on(TODAY), {});
  const attachments = [{ name: `${hostileLines('file')}.txt`, type: 'text/plain', bytes: Buffer.from('x') }];
  const subject = hostileLines('subject');
  // A mail program would decode this, if it were passed on as typed.
  const encodedWord = 'Umowa =?UTF-8?B?T3N6dXN0?=';
  await inTransaction(db, (tx) =>
    queueMail(tx, on(TODAY), { to: "o'hara+1@example.com", subject: encodedWord, text: '' }),
  );
  await inTransaction(db, (tx) =>
    queueMail(tx, on(TODAY), { to: "o'hara+1@example.com", subject, text: hostileLines('body'), attachments }),
  );
  await sendWaitingMail(db, on(TODAY).clock);

  expect(server.received).toHaveLength(await db.mail.count({ where: { channel: 'email' } }));
  for (const mail of server.received) {
    expect(mail.recipients).toEqual(["o'hara+1@example.com"]);
    expect(mail.from.value).toEqual([{ name: hostile('seller'), address: server.settings.from }]);
    expect([mail.headers.has('bcc'), mail.html]).toEqual([false, false]);
  }
  expect(server.received.at(-2).subject).toBe(encodedWord);
  const last = server.received.at(-1);
  expect(last.subject).toBe(subject.replaceAll('\r\n', ' '));
  expect(last.attachments[0].filename).toBe(attachments[0].name.replaceAll('\r\n', ' '));
  expect(last.text.trim()).toBe(hostileLines('body').replaceAll('\r', ''));
});

test('in the name of a download', async () => {
  const halfAnEmoji = '😀'.slice(0, 1);
  const names = [
    hostileLines('file'),
    `a${halfAnEmoji}.csv`,
    itemisedFileName(await itemised(), 'csv'),
    summaryFileName(signed.summary),
  ];
  for (const name of names) {
    expect(download('', name, 'text/csv').headers.get('Content-Disposition')).toMatch(
      /^attachment; filename="[\w.-]+"; filename\*=UTF-8''[\w.~!%-]+$/,
    );
  }
});
