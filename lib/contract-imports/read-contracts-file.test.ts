import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { damaged, UNSTORABLE_IN_JSON } from '@/test/damage';
import { readContracts as read } from '@/test/read-contracts';

const CONTRACT = {
  subscriber: 'A1',
  name: 'Zakład Próbny sp. z o.o.',
  kind: 'business',
  nip: '9997429252',
  street: 'ul. Źródlana 1',
  postcode: '80-001',
  city: 'Gdańsk',
  email: 'biuro@example.com',
  contract: 'U1',
  plan: 'szafirowy-30',
  term: '24',
  signed: '2026-10-01',
  start: '2026-10-06',
  end: '2028-12-31',
  access: 'isdn',
  energy_until: '2027-10-31',
  numbers: '583000100 583000101',
  addons: 'clip user*5',
  billed_until: '2026-10-31',
};
const fileOf = (...rows: Partial<typeof CONTRACT>[]) =>
  [Object.keys(CONTRACT), ...rows.map((row) => Object.values({ ...CONTRACT, ...row }))]
    .map((cells) => cells.join(';'))
    .join('\n');
const problemsIn = async (content: string) =>
  (await read(content)).problems.map(({ place, field, code }) => [place, field, code].filter(Boolean).join(' '));

it('reads every column', async () => {
  const { name, kind, nip, street, postcode, city, email } = CONTRACT;
  expect(await read(fileOf({}))).toEqual({
    problems: [],
    warnings: [],
    rows: [
      {
        line: 2,
        subscriberRef: 'A1',
        details: { name, kind, nip, street, postcode, city, email },
        contractRef: 'U1',
        planId: 'szafirowy-30',
        termMonths: 24,
        signed: '2026-10-01',
        start: '2026-10-06',
        end: '2028-12-31',
        access: 'isdn',
        group: null,
        energyUntil: '2027-10-31',
        numbers: ['583000100', '583000101'],
        addons: [
          { id: 'clip', quantity: 1 },
          { id: 'user', quantity: 5 },
        ],
        billedUntil: '2026-10-31',
        eInvoiceConsent: null,
      },
    ],
  });
});

it('reads the same from values as people type them', async () => {
  const typed = fileOf({
    kind: 'Firma',
    nip: 'PL 999-742-92-52',
    postcode: '80001',
    term: '24 miesiące',
    start: '06.10.2026',
    access: 'ISDN',
    numbers: '58 300 01 00 +48 58-300-01-01',
    addons: 'CLIP, user * 4 user',
  });
  expect((await read(iconv.encode(typed, 'cp1250'))).rows).toEqual((await read(fileOf({}))).rows);
});

it('needs no optional column, and warns of one that it does not know', async () => {
  const { rows, warnings } = await read(
    'Abonent,Nazwa,Rodzaj,Ulica,Kod pocztowy,Miasto,Umowa,Plan,Okres,Początek,billed_untill\n' +
      'A1,Jan Nowak,konsument,Polna 1,80-001,Gdańsk,U1,sekundowy,czas nieokreślony,06/10/26,',
  );
  expect(rows).toMatchObject([
    { details: { nip: null, email: null }, termMonths: null, signed: '2026-10-06', end: null, numbers: [], addons: [] },
  ]);
  expect(warnings).toMatchObject([
    { en: expect.stringContaining('day/month/year') },
    { en: 'Unknown columns were ignored: billed_untill.' },
  ]);
});

it('lists every problem with its place and field', async () => {
  const file = fileOf(
    {},
    { city: 'Sopot', start: '31.11.2026', term: 'rok' },
    { subscriber: 'A2', contract: 'U2', nip: '', email: 'biuro', numbers: '4,86E+10', addons: 'user*0' },
    { subscriber: 'A3', contract: 'U3', nip: '9997429253', signed: '2026-10-07', end: '2026-10-05' },
    { contract: 'U4', name: '"Zakład' },
    { contract: 'U5', numbers: '583000100 0583000100' },
  );
  expect(await problemsIn(file)).toEqual([
    'umowy.csv:3 term invalid-term',
    'umowy.csv:3 start impossible-date',
    'umowy.csv:3 city subscriber-differs',
    'umowy.csv:3 contract contract-repeated',
    'umowy.csv:4 nip nip-required',
    'umowy.csv:4 email invalid-email',
    'umowy.csv:4 numbers digits-lost',
    'umowy.csv:4 addons invalid-addon',
    'umowy.csv:5 nip invalid-nip',
    'umowy.csv:5 signed signed-after-start',
    'umowy.csv:5 end end-before-start',
    'umowy.csv:6 open-quote',
    'umowy.csv:7 numbers number-repeated',
  ]);
});

it.each([
  ['', 'file-empty'],
  ['id,start,from,to,seconds\n', 'not-a-contracts-file'],
  [fileOf({}).replace('plan;', 'pakiet;'), 'column-missing'],
])('reports a file that cannot be read at all (%#)', async (content, code) => {
  expect(await problemsIn(content)).toEqual([`umowy.csv ${code}`]);
});

it('answers any damage with rows or problems that can be stored', async () => {
  const holds = async (content: Buffer) => {
    expect(JSON.stringify(await read(content))).not.toMatch(UNSTORABLE_IN_JSON);
  };
  const sample = Buffer.from(fileOf({}, { contract: 'U2' }, { contract: 'U3' }));
  await fc.assert(fc.asyncProperty(damaged(sample), holds), { seed: 5, numRuns: 500 });
});
