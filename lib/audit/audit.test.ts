import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { findPreview } from '@/lib/billing/close/find-preview';
import { editSubscriber } from '@/lib/subscribers/edit-subscriber';
import { listTimeline } from '@/lib/subscribers/list-timeline';
import { bill, contextOn, operatorWith } from '@/test/operator';
import { describeChanges } from './describe-changes';
import { exportAudit } from './export-audit';
import { listAudit } from './list-audit';
import { recordAudit } from './record-audit';
import { recordCallView } from './record-call-view';

const at = (instant, name = 'Żaneta Próbna') => ({
  actor: { name },
  clock: { today: () => instant.slice(0, 10), now: () => new Date(instant) },
});

let db;
const actions = async (filters) => (await listAudit(db, { ...filters, page: 1 })).rows.map(({ action }) => action);
const inPolish = (changes) => changes.map(({ field, before, after }) => [field.pl, before?.pl, after?.pl]);

beforeAll(async () => {
  db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy', name: 'Młyn Wodny' });
  // Half past midnight on the 6th in Warsaw.
  await editSubscriber(
    db,
    at('2026-10-05T22:30:00Z'),
    { subscriberId: 2 },
    { city: 'Sopot', postalName: '"Dział" 100%' },
  );
  await bill(db, '2026-11');
});

test('an entry says from what to what, in words', async () => {
  const { rows } = await listAudit(db, { subscriberId: 2, page: 1 });
  const [invoice, edit, contract] = rows.map(({ changes }) => inPolish(changes));
  expect(invoice).toEqual([['Dokument', undefined, expect.stringMatching(/^FV/)]]);
  expect(edit.sort()).toEqual([
    ['Adresat', undefined, '"Dział" 100%'],
    ['Miejscowość', 'Gdańsk', 'Sopot'],
  ]);
  expect(contract).toContainEqual(['Początek', undefined, '01.10.2026']);
  expect(contract).toContainEqual(['Plan', undefined, expect.stringMatching(/Sekundowy/)]);
});

test('what did not change, and ids, are left out; choices are translated and typed words are not', () => {
  const before = { id: 1, mailId: 7, status: 'waiting', note: 'waiting', isOn: false, port: 25 };
  const after = { ...before, mailId: 8, status: 'sent', note: 'sent', isOn: true, holdings: [{ id: 3, number: '58' }] };
  expect(inPolish(describeChanges(before, { ...after, someNewField: 1, constructor: 'x' }))).toEqual([
    ['Stan', 'oczekuje', 'wysłano'],
    ['Uwagi', 'waiting', 'sent'],
    ['Włączone', 'nie', 'tak'],
    ['Numery', undefined, 'Numer: 58'],
    ['Some new field', undefined, '1'],
    ['Constructor', undefined, 'x'],
  ]);
});

test('amounts, and paths into a price list, read as they do elsewhere', () => {
  const changes = describeChanges({ 'monthly.0.net': '299.00' }, { 'monthly.0.net': '309.5', note: '1.50' });
  expect(inPolish(changes)).toEqual([
    ['Opłata miesięczna / 1 / Netto', '299,00\u00a0zł', '309,50\u00a0zł'],
    ['Uwagi', undefined, '1.50'],
  ]);
});

test.each([
  [{ words: 'sopot GDAŃSK' }, ['subscriber.edited']],
  [{ words: '"Dział"' }, ['subscriber.edited']],
  [{ words: '0%' }, ['subscriber.edited']],
  [{ words: "So_ot '; --" }, []],
  [{ actor: 'zaneta' }, ['subscriber.edited']],
  [{ from: '2026-10-06', until: '2026-10-06' }, ['subscriber.edited']],
  [{ from: '2026-10-02', until: '2026-10-05' }, []],
  [{ kind: 'documents' }, ['document.issued', 'document.issued']],
  [{ kind: 'contracts', about: 'mlyn' }, ['contract.imported']],
])('the filters %j', async (filters, expected) => {
  expect(await actions(filters)).toEqual(expected);
});

test('a look at calls is recorded once, however often the page is refreshed', async () => {
  for (const minute of ['00', '01', '29'])
    await recordCallView(db, at(`2026-12-01T10:${minute}:00Z`), [1, 1, 2], 'list');
  expect(await actions({ kind: 'views' })).toHaveLength(2);
  await recordCallView(db, at('2026-12-01T10:02:00Z', 'Ktoś Inny'), 1, 'list');
  await recordCallView(db, at('2026-12-01T10:02:00Z'), 1, 'download', { month: '2026-10' });
  await recordCallView(db, at('2026-12-01T10:02:00Z'), 1, 'download', { month: '2026-11' });
  await recordCallView(db, at('2026-12-01T10:31:00Z'), 1, 'list');
  expect(await actions({ kind: 'views', subscriberId: 1 })).toHaveLength(5);
  expect((await listTimeline(db, 1)).rows).toHaveLength(2);
});

test("a look at calls does not outdate a bill run's preview", async () => {
  const { clock } = contextOn('2026-12-01');
  const auditMark = (await db.auditEntry.aggregate({ _max: { id: true } }))._max.id;
  await db.billPreview.create({
    data: { month: '2026-12', status: 'done', auditMark, actor: '', createdAt: clock.now() },
  });
  await recordCallView(db, contextOn('2026-12-01'), 2, 'call');
  expect((await findPreview(db, '2026-12-01', '2026-12')).isOutdated).toBe(false);
});

test('every staff page and API route that reads call details records the view', () => {
  const READS_CALLS =
    /\b(listCalls|findCall|loadItemisedBill|listLeftOutRows|letterPdf|enclosure\.load|\w*[rR]ejectedCall\w*)\(|\.call\.find/;
  const readers = ['app/(office)', 'app/api']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && READS_CALLS.test(readFileSync(file, 'utf8')));
  expect(readers).toContain('app/(office)/calls/page.tsx');
  const records = /\brecord(CallView|CallsShown|EnclosedCalls)\(/;
  expect(readers.filter((file) => !records.test(readFileSync(file, 'utf8')))).toEqual([]);
});

test('a secret that is passed with a whole row is not recorded', async () => {
  const user = { email: 'a@example.com', passwordHash: 'x', signInKey: 'x', totpSecret: 'x', link: { tokenHash: 'x' } };
  await recordAudit(db, contextOn('2026-12-02'), { action: 'user.test', summary: { pl: '', en: '' }, after: user });
  const { after } = await db.auditEntry.findFirstOrThrow({ where: { action: 'user.test' } });
  expect(after).toEqual({ email: 'a@example.com', link: {} });
});

test('the CSV has a row for each field, and every entry once across its batches', async () => {
  const edit = await text(await exportAudit(db, contextOn('2026-12-03'), { words: 'Sopot' }, 'pl'));
  expect(edit).toMatch(/;2026-10-06 00:30:00;Żaneta Próbna;Abonenci;A2;Młyn Wodny;;.*;Miejscowość;Gdańsk;Sopot\r\n/);

  const many = Array.from({ length: 2_100 }, () => ({ action: 'test', summary: { pl: 'x', en: 'x' } }));
  await recordAudit(db, contextOn('2026-12-03'), many);
  const lines = (await text(await exportAudit(db, contextOn('2026-12-03'), { kind: 'other' }, 'en')))
    .trim()
    .split('\n');
  expect([lines.length, new Set(lines).size]).toEqual([2_101, 2_101]);
});
