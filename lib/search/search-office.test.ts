import { beforeAll, expect, test } from 'vitest';
import { registerComplaint } from '@/lib/complaints/register-complaint';
import { rehearse } from '@/lib/db/client';
import { addRange } from '@/lib/numbers/ranges';
import { editSubscriber } from '@/lib/subscribers/edit-subscriber';
import { fold } from '@/lib/text/fold';
import { bill, contextOn, operatorWith } from '@/test/operator';
import { searchOffice } from './search-office';

const TODAY = '2026-11-05';
const BAKERY = 'Piekarnia „Żółć i Gęślą” Łukasz Müller';

let db, invoice;
beforeAll(async () => {
  db = await operatorWith(
    { plan: 'sekundowy', name: BAKERY, email: 'Chleb@Example.com', numbers: '483000100' },
    { plan: 'sekundowy', name: 'Jan 100% Nowak', kind: 'consumer', subscriber: 'A10', contract: 'UM/77', city: 'Łódź' },
    {
      plan: 'sekundowy',
      name: 'Były Abonent',
      kind: 'consumer',
      numbers: '221110000',
      start: '2026-09-01',
      end: '2026-09-30',
      billed_until: '2026-09-30',
    },
  );
  [invoice] = await bill(db, '2026-11');
  await editSubscriber(db, contextOn(TODAY), { subscriberId: 2 }, { pesel: '44051401359', phone: '601234567' });
  await addRange(db, contextOn(TODAY), { first: '227770000', last: '227770009' });
  await registerComplaint(db, contextOn(TODAY), { subscriberId: 2, channel: 'post', description: 'Szumy' });
});

const bestFor = async (text) => (await searchOffice(db, TODAY, text)).best?.href;

test.each([
  ['zolc', '/subscribers/1'],
  ['ŁUKASZ piekarnia', '/subscribers/1'],
  ['gęślą muller'.normalize('NFD'), '/subscribers/1'],
  ['chleb@example.COM', '/subscribers/1'],
  ['PL 999-742-92-52', '/subscribers/1'],
  ['99974', '/subscribers/1'],
  ['a1', '/subscribers/1'],
  ['+48 48 300 01 00', '/subscribers/1'],
  ['0048483000100', '/subscribers/1'],
  ['(0-48) 300-01-00', '/subscribers/1'],
  ['48483000100', '/subscribers/1'],
  ['300 01 00', '/subscribers/1'],
  ['nowak lodz', '/subscribers/2'],
  ['100%', '/subscribers/2'],
  ['44051401359', '/subscribers/2'],
  ['+48 601 234 567', '/subscribers/2'],
  ['um/77', '/contracts/2'],
  ['r/2026/0001', '/complaints/1'],
  ['22 111 00 00', '/subscribers/3'],
  ['22 777 00 05', '/numbers/227770005'],
])('"%s" leads to %s', async (text, href) => {
  expect(await bestFor(text)).toBe(href);
});

test('an invoice is found by its number, and a part that fits two leaves the choice open', async () => {
  expect(await bestFor(invoice.number.toLowerCase())).toBe(`/invoices/${invoice.id}`);
  const { hits, best } = await searchOffice(db, TODAY, invoice.number.slice(0, 3));
  expect([hits.map(({ kind }) => kind), best]).toEqual([['document', 'document'], null]);
});

test.each(['%%', '__', '\\\\', "' OR true --", 'z', '  '])('"%s" finds nothing', async (text) => {
  expect((await searchOffice(db, TODAY, text)).hits).toEqual([]);
});

test('the database folds text as the program does, and again after an edit', async () => {
  const name = 'ĄĆĘŁŃÓŚŹŻ ąćęłńóśźż Škoda İstanbul Straße ﬁrma';
  await editSubscriber(db, contextOn(TODAY), { subscriberId: 2 }, { name });
  const { searchText } = await db.subscriber.findUniqueOrThrow({ where: { id: 2 } });
  expect(searchText.slice(0, fold(name).length)).toBe(fold(name));
  expect(await bestFor('acelnoszz skoda')).toBe('/subscribers/2');
});

test.each([
  ['Subscriber', '"searchText"', 'Subscriber_searchText_idx'],
  ['InventoryNumber', 'number', 'InventoryNumber_number_idx'],
  ['Contract', 'lower(ref)', 'Contract_ref_search'],
  ['Document', 'lower(number)', 'Document_number_search'],
])('an index serves a match in the middle of %s', async (table, column, index) => {
  const plan = await rehearse(db, async (tx) => {
    await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
    return tx.$queryRawUnsafe(`EXPLAIN SELECT * FROM "${table}" WHERE ${column} LIKE '%1234%'`);
  });
  expect(JSON.stringify(plan)).toContain(index);
});
