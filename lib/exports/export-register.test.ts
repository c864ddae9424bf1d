import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { XmlBufferInputProvider, XmlDocument, xmlRegisterInputProvider, XsdValidator } from 'libxml2-wasm';
import { beforeAll, describe, expect, test } from 'vitest';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { issueDebitNote } from '@/lib/billing/one-off/issue-debit-note';
import { issueOneOffInvoice } from '@/lib/billing/one-off/issue-one-off-invoice';
import { csvLine } from '@/lib/files/write-csv';
import { ksefSettings } from '@/lib/ksef/settings';
import { money } from '@/lib/money/money';
import { setSeller } from '@/lib/settings/seller';
import { impuls } from '@/test/cli';
import { contextOn, operatorWith, SELLER } from '@/test/operator';
import { exportRegister } from './export-register';
import { isTaxOfficeCode } from './tax-offices';
import { setTaxpayer } from './taxpayer';

const context = contextOn('2026-11-10');
const HOSTILE = '=HYPERLINK("x";"<b>&amp; Żuraw</b>")';
const KSEF_NUMBER = '9996792016-20261110-0100001AF629-AF';
const NO_PERSON = { firstName: null, lastName: null, bornOn: null };
const reference = process.env.IMPULS_REFERENCE_DIR;

let db;
const exported = (format, month = '2026-11', from = db) => exportRegister(from, context.clock, month, format);

// Sales: to a business before KSeF is on, twice after (one numbered), to a consumer, and a correction of that.
beforeAll(async () => {
  db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy', kind: 'consumer', name: 'Jan Próbny' });
  await db.subscriber.update({ where: { id: 1 }, data: { name: HOSTILE } });
  const sell = (subscriberId, ...percents) => {
    const line = { description: 'Usługa', quantity: money('1'), unit: 'szt.', unitPrice: money('100.10') };
    const lines = percents.map((vatPercent) => ({ ...line, vatPercent }));
    return issueOneOffInvoice(db, context, {
      subscriberId,
      paymentDays: 14,
      soldOn: '2026-11-09',
      vatBasis: 'net',
      lines,
    });
  };
  await sell(1, 23, 8, 5);
  // No job runs here, so nothing is sent to this address.
  const standIn = { environment: 'custom', apiUrl: 'http://127.0.0.1/v2', qrUrl: 'http://127.0.0.1' };
  await ksefSettings.set(db, context, { ...standIn, isOn: true, sendsAtOnce: false });
  const { id: documentId } = await sell(1, 23);
  await db.ksefInvoice.update({ where: { documentId }, data: { status: 'accepted', ksefNumber: KSEF_NUMBER } });
  await sell(1, 23);
  await correctToZero(db, context, { invoiceId: (await sell(2, 23)).id, reason: 'Zwrot', charges: 'forgive' });
  const note = { description: 'Szkoda', amount: money('70'), happenedOn: '2026-11-01' };
  await issueDebitNote(db, context, { ...note, subscriberId: 1, paymentDays: 14 });
});

function valuesAt(xml, xpath) {
  const document = XmlDocument.fromString(xml);
  try {
    return document.find(xpath, { j: 'http://crd.gov.pl/wzor/2025/12/19/14090/' }).map(({ content }) => content);
  } finally {
    document.dispose();
  }
}

test('JPK has a row for each invoice and correction, with one marker each and VAT by rate', async () => {
  const { content, warnings } = await exported('jpk-v7m');
  const row = (position) => valuesAt(content, `//j:SprzedazWiersz[${position}]/*`);
  const [dates, at23] = [
    ['2026-11-10', '2026-11-09'],
    ['100.10', '23.02'],
  ];
  expect(row(1)).toEqual([
    '1',
    '9997429252',
    HOSTILE,
    'FV/2026/11/0001',
    ...dates,
    '1',
    '100.10',
    '5.01',
    '100.10',
    '8.01',
    ...at23,
  ]);
  expect(row(5)).toEqual(['5', 'BRAK', 'Jan Próbny', 'FK/2026/11/0001', '2026-11-10', '1', '-100.10', '-23.02']);
  expect(valuesAt(content, '//j:SprzedazWiersz[j:BFK]/j:LpSprzedazy')).toEqual(['1', '4', '5']);
  expect(valuesAt(content, '//j:SprzedazWiersz[2]/j:NrKSeF')).toEqual([KSEF_NUMBER]);
  expect(valuesAt(content, '//j:SprzedazWiersz[j:DI]/j:LpSprzedazy')).toEqual(['3']);
  expect(valuesAt(content, '//j:K_16 | //j:K_18')).toEqual(['5.01', '8.01']);
  expect(valuesAt(content, '//j:SprzedazCtrl/*')).toEqual(['5', '82.08']);
  expect(warnings.map(({ en }) => en)).toEqual([
    expect.stringContaining("tax office's code is not set"),
    expect.stringContaining('marked DI: 1'),
    expect.stringContaining('marked BFK: 1'),
    expect.stringContaining('downwards outside KSeF: 1'),
  ]);
  await expect(exported('jpk-v7m', '2025-12')).rejects.toThrow('from February 2026');
});

test("the register's CSV suits a Polish spreadsheet, and a formula in it stays text", async () => {
  const [header, first, ...rest] = (await exported('register-csv')).content.trimEnd().split('\r\n');
  expect(header).toMatch(/^\uFEFFLp\.;Numer;.*;Netto 23%;VAT 23%;Netto 8%;VAT 8%;Netto 5%;VAT 5%;Razem netto;/);
  expect(first).toContain(`;"'${HOSTILE.replaceAll('"', '""')}";9997429252;`);
  expect(first).toContain(';"300,30";"36,04";"336,34";;BFK;');
  expect(rest).toHaveLength(4);
  expect(rest.at(-1)).toContain(';"-100,10";"-23,02";"-123,12";FV/2026/11/0004;BFK;');
});

test.each(['=1+1', '+48 A', '-A1', '@SUM(A1)', '\t=1', ' =1+1', '＝1+1'])('%j is text in CSV', (cell) => {
  expect(csvLine([cell])).toMatch(/^"?'/);
});

test('the workbook has amounts as numbers, names as text, totals, and no formula', async () => {
  const files = unzipSync((await exported('xlsx')).content);
  const [sheet, strings] = ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'].map((name) => strFromU8(files[name]));
  const index = valuesAt(strings, "//*[local-name()='si']").indexOf(HOSTILE);
  expect(valuesAt(sheet, "//*[@r='H2'][@t='s']")).toEqual([String(index)]);
  expect(valuesAt(sheet, "//*[@r='Q7' or @r='R7' or @r='S7'][not(@t='s')]")).toEqual(['500.5', '82.08', '582.58']);
  expect(valuesAt(sheet, "//*[local-name()='f']")).toEqual([]);
});

test("the command warns of a stand-in for the tax office, until the office's code is set", async () => {
  const empty = await operatorWith();
  const args = ['export', 'invoices', '--month', '2026-11', '--format', 'jpk-v7m'];
  const { status, stdout, stderr } = await impuls(args, { DATABASE_URL: empty.url });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: The tax office's code is not set/)]);
  expect(valuesAt(stdout, '//j:NazwaSystemu')[0]).toContain('KOD URZĘDU JEST ZASTĘPCZY');

  await expect(setTaxpayer(empty, context, { ...NO_PERSON, taxOffice: '3024' })).rejects.toThrow(/^taxOffice: /);
  await expect(setTaxpayer(empty, context, { ...NO_PERSON, taxOffice: null, lastName: 'X' })).rejects.toThrow(
    /^firstName: /,
  );
  await setTaxpayer(empty, context, { ...NO_PERSON, taxOffice: '1435' });
  const { content, warnings } = await exported('jpk-v7m', '2026-11', empty);
  expect(valuesAt(content, '//j:KodUrzedu | //j:NazwaSystemu')).toEqual(['Impuls (tylko ewidencja sprzedaży)', '1435']);
  expect(warnings).toEqual([]);
});

describe.skipIf(!reference)('the official schema under IMPULS_REFERENCE_DIR', () => {
  let validate, schemas;

  beforeAll(() => {
    const folder = path.join(reference, 'jpk', 'v7m3');
    schemas = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name))]));
    const main = schemas['JPK_V7M3_v1-0E.xsd'];
    const imports = [...String(main).matchAll(/schemaLocation="(.*?)"/g)].map(([, url]) => [
      url,
      schemas[path.basename(url)],
    ]);
    xmlRegisterInputProvider(new XmlBufferInputProvider(Object.fromEntries(imports)));
    const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(main));
    validate = (xml) => validator.validate(XmlDocument.fromString(xml));
  });

  test('takes a month with every marker, and would not take it without one', async () => {
    const { content } = await exported('jpk-v7m');
    expect(() => validate(content)).not.toThrow();
    expect(() => validate(content.replace('<BFK>1</BFK>', ''))).toThrow();
  });

  test('takes an empty month with the least that init sets, and that of a sole trader', async () => {
    const empty = await operatorWith();
    await setSeller(empty, context, { ...SELLER, email: null });
    const least = await exported('jpk-v7m', '2026-11', empty);
    expect(() => validate(least.content)).not.toThrow();
    expect(least.warnings).toHaveLength(2);

    await setTaxpayer(empty, context, {
      taxOffice: '1435',
      firstName: 'Jan',
      lastName: 'Próbny',
      bornOn: '1970-01-01',
    });
    const { content } = await exported('jpk-v7m', '2026-11', empty);
    expect(content).toContain('<OsobaFizyczna>');
    expect(() => validate(content)).not.toThrow();
  });

  test('lists the same tax offices', () => {
    const listed = String(schemas['KodyUrzedowSkarbowych_v8-0E.xsd']).match(/(?<=enumeration value=")\d{4}/g);
    const every = Array.from({ length: 10_000 }, (_, code) => String(code).padStart(4, '0'));
    expect(every.filter(isTaxOfficeCode)).toEqual(listed);
  });
});
