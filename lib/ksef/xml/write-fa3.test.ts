import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { hasReference, schemaErrors } from '@/test/ksef/reference';
import { sampleCorrection, sampleDebitNote, sampleInvoice, sampleLine } from '@/test/sample-document';
import { LARGEST_FILE_BYTES, writeFa3 } from './write-fa3';

const writtenAt = new Date('2026-11-02T08:00:00Z');
const KSEF_NUMBER = '5265877635-20250826-0100001AF629-AF';
const { buyer } = sampleInvoice();
const { corrected } = sampleCorrection();

/** The texts at a path such as `Fa/P_15`, as a real parser reads them. */
function read(document, options = {}) {
  const bytes = writeFa3(document, { writtenAt, ...options });
  return (path) => {
    const xml = XmlDocument.fromBuffer(bytes);
    const steps = path.split('/').map((name) => `*[local-name()='${name}']`);
    const texts = xml.find(`//${steps.join('/')}`).map(({ content }) => content);
    xml.dispose();
    return texts;
  };
}

const DOCUMENTS = {
  net: sampleInvoice(),
  gross: sampleInvoice({ vatBasis: 'gross', lines: [sampleLine({ amount: '123.00', until: '2026-11-01' })] }),
  consumer: sampleInvoice({ buyer: { ...buyer, kind: 'consumer', email: null } }),
  rates: sampleInvoice({
    lines: [5, 0, 23, 8, 22].map((vatPercent) => sampleLine({ vatPercent, amount: '100.00', from: null, until: null })),
  }),
  partlyCovered: sampleInvoice({ overpayment: '34.00' }),
  covered: sampleInvoice({ overpayment: '134.07' }),
  correction: sampleCorrection(),
  buyerCorrection: sampleCorrection({
    lines: [],
    corrected: { ...corrected, buyerBefore: { ...buyer, name: 'Dawna' } },
  }),
  longTexts: sampleCorrection({
    buyer: { ...buyer, name: '😀'.repeat(600), email: `${'a'.repeat(300)}@example.com` },
    corrected: { ...corrected, reason: 'ż'.repeat(1000) },
  }),
};

test('an invoice gives its parties, period, totals, lines and payment', () => {
  const at = read(DOCUMENTS.net);
  expect(at('NIP')).toEqual(['9990000014', '9990000020']);
  expect(at('NrKlienta')).toEqual(['A-0017']);
  expect(['P_1', 'P_2', 'P_6_Od', 'P_6_Do'].flatMap(at)).toEqual([
    '2026-11-02',
    'FV/17/11/2026',
    '2026-10-01',
    '2026-11-30',
  ]);
  expect(['P_13_1', 'P_14_1', 'P_15'].flatMap(at)).toEqual(['109.00', '25.07', '134.07']);
  expect(at('P_11')).toEqual(['49.00', '10.00', '48.05', '1.95']);
  expect(at('DodatkowyOpis/Wartosc')[2]).toMatch(/^01\.10\.2026 – 31\.10\.2026 · Umowa U-2026-017/);
  expect(['Termin', 'FormaPlatnosci', 'NrRB'].flatMap(at)).toEqual(['2026-11-16', '6', '61999000000000000000000017']);
});

test('an overpayment is deducted outside the total', () => {
  const fields = ['P_15', 'Odliczenia/Kwota', 'SumaOdliczen', 'DoZaplaty', 'Termin'];
  expect(fields.flatMap(read(DOCUMENTS.partlyCovered))).toEqual(['134.07', '34.00', '34.00', '100.07', '2026-11-16']);
  expect(fields.flatMap(read(DOCUMENTS.covered))).toEqual(['134.07', '134.07', '134.07', '0.00']);
});

test('a gross invoice uses the gross fields, and one day is a date of sale', () => {
  const at = read(DOCUMENTS.gross);
  expect(['P_9B', 'P_11A', 'P_13_1', 'P_14_1', 'P_6'].flatMap(at)).toEqual([
    '123.00',
    '123.00',
    '100.00',
    '23.00',
    '2026-11-01',
  ]);
  expect(['P_9A', 'P_11', 'OkresFa'].flatMap(at)).toEqual([]);
});

test('a consumer has no identifier, even with a NIP on file', () => {
  const at = read(DOCUMENTS.consumer);
  expect(at('NIP')).toEqual(['9990000014']);
  expect(at('BrakID')).toEqual(['1']);
});

test('each rate of VAT is summed in its own fields', () => {
  const at = read(DOCUMENTS.rates);
  const fields = ['P_13_1', 'P_14_1', 'P_13_2', 'P_14_2', 'P_13_3', 'P_14_3', 'P_13_6_1', 'P_15'];
  expect(fields.flatMap(at)).toEqual(['200.00', '45.00', '100.00', '8.00', '100.00', '5.00', '100.00', '558.00']);
  expect(at('P_12')).toEqual(['5', '0 KR', '23', '8', '22']);
});

test('a correction gives differences, and says whether its original is in KSeF', () => {
  const outside = read(DOCUMENTS.correction);
  expect(['RodzajFaktury', 'NrFaKorygowanej', 'NrKSeFN', 'P_15'].flatMap(outside)).toEqual([
    'KOR',
    'FV/17/11/2026',
    '1',
    '-24.60',
  ]);
  expect(outside('Platnosc')).toEqual([]);
  const inside = read(DOCUMENTS.correction, { originalKsefNumber: KSEF_NUMBER });
  expect(['NrKSeF', 'NrKSeFFaKorygowanej', 'NrKSeFN'].flatMap(inside)).toEqual(['1', KSEF_NUMBER]);
});

test('a correction of the buyer ties the earlier details to the new', () => {
  const at = read(DOCUMENTS.buyerCorrection);
  expect(at('Podmiot2K/DaneIdentyfikacyjne/Nazwa')).toEqual(['Dawna']);
  expect(['Podmiot2/IDNabywcy', 'Podmiot2K/IDNabywcy', 'P_15'].flatMap(at)).toEqual(['1', '1', '0.00']);
});

test('typed text stays text, less what KSeF refuses', () => {
  const name = ' <b>A&nbsp;&amp; "B"</b> ]]> \u0007C\u0085\u009fD\ufffe\ud800\u202e\n😀';
  expect(read(sampleInvoice({ buyer: { ...buyer, name } }))('Nazwa')[1]).toBe('<b>A&nbsp;&amp; "B"</b> ]]> C D 😀');
});

test('a long reason is kept whole in the footer', () => {
  const at = read(DOCUMENTS.longTexts);
  expect(at('PrzyczynaKorekty')).toEqual([`${'ż'.repeat(255)}…`]);
  expect(at('StopkaFaktury')[0]).toContain('ż'.repeat(1000));
});

test('an invoice that would be too large drops its optional notes', () => {
  const bytes = writeFa3(sampleInvoice({ lines: Array(4000).fill(sampleLine()) }), { writtenAt });
  expect(bytes.length).toBeLessThan(LARGEST_FILE_BYTES);
  expect(bytes.toString().match(/<FaWiersz>/g)).toHaveLength(4000);
});

test('what FA(3) cannot hold is refused by name', () => {
  expect(() => read(sampleDebitNote())).toThrow('NO/1/11/2026 is a debit note');
  expect(() => read(sampleInvoice({ lines: [sampleLine({ vatPercent: 19 })] }))).toThrow('VAT rate "19"');
  expect(() => read(sampleInvoice({ lines: Array(10_001).fill(sampleLine()) }))).toThrow('10001 lines');
});

describe.skipIf(!hasReference)('against the official schema', () => {
  test.each(Object.entries(DOCUMENTS))('%s is valid', (_name, document) => {
    expect(schemaErrors(writeFa3(document, { writtenAt }))).toEqual([]);
    expect(schemaErrors(writeFa3(document, { writtenAt, isLean: true, originalKsefNumber: KSEF_NUMBER }))).toEqual([]);
  });

  test('any typed text is valid', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 600, size: 'max' }), (text) => {
        const document = sampleCorrection({
          buyer: { ...buyer, name: text, street: text, city: text, ref: text, email: text },
          lines: [sampleLine({ description: text, unit: text })],
          corrected: { ...corrected, reason: text },
        });
        expect(schemaErrors(writeFa3(document, { writtenAt }))).toEqual([]);
      }),
    );
  });

  test('the check does fail a file that lacks a field', () => {
    const xml = writeFa3(DOCUMENTS.net, { writtenAt }).toString();
    expect(schemaErrors(xml.replace('<JST>2</JST>', ''))).toEqual([expect.stringContaining('JST')]);
  });
});
