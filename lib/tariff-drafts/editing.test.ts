import { beforeAll, expect, test } from 'vitest';
import { fileInMemory } from '@/lib/files/input-file';
import { tryCall } from '@/lib/price-list/try-call';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { writeTariff } from '@/lib/tariffs/write-tariff';
import { freshDatabase } from '@/test/database';
import { attach, draftOf, edit, EDITOR, openForm, publish, soldVersion } from '@/test/drafts';
import { refusalCode } from '@/test/refusals';
import { SAMPLE_TARIFF } from '@/test/sample-tariff';
import { discardDraft } from './discard-draft';
import { fingerprint, requireDraft } from './draft';
import { openEntry } from './forms/open-entry';
import { removeEntry } from './forms/save-entry';
import { publishDraft } from './publish';
import { reviewDraft } from './review-draft';
import { saveSource } from './save-source';
import { draftFromFile, draftTariff } from './start-draft';

let db;
beforeAll(async () => {
  db = await freshDatabase();
});

const upload = (text) => draftFromFile(db, EDITOR, fileInMemory('a.yaml', text));
const obstaclesOf = async (id) =>
  (await reviewDraft(db, id)).obstacles.map(({ code, place, entry }) => [code, place?.split(':')[1], entry?.entryId]);

test.each([
  [
    'callex-cloud',
    ['general', 'plans/callex-contact-center', 'addons/no-limit', 'addons/minutes-eu-200', 'services/device'],
  ],
  ['szafirowy-30', ['general', 'plans/szafirowy-30', 'numberFees/msn', 'rates/emergency']],
  ['biznes-500', ['general', 'plans/biznes-500', 'rates/zone-7', 'rates/own']],
])('saving the forms of %s as they are changes nothing', async (plan, entries) => {
  const id = await draftOf(db, plan);
  for (const entry of entries)
    expect(await edit(db, id, ...entry.split('/').concat(null).slice(0, 2), {})).toEqual(shippedTariffOfPlan(plan));
});

test('the side of a price that was not changed follows the one that was', async () => {
  const id = await draftOf(db, 'siptrunk-biz');
  const mobile = ({ rates }) => rates.find((rate) => rate.id === 'mobile').prices[0];
  expect(mobile(await edit(db, id, 'rates', 'mobile', { 'prices.0.net': '0,10' }))).toMatchObject({
    net: '0.10',
    gross: '0.123',
  });
  const { plans } = await edit(db, id, 'plans', 'siptrunk-biz', { 'monthly.0.gross': '1 230,00 zł' });
  expect(plans[0].monthly[0]).toEqual({ term: 'indefinite', net: '1000.00', gross: '1230.00', row: '2.a' });
});

test('a changed price takes the settlement of its misprint along', async () => {
  const { settled } = await edit(db, await draftOf(db, 'sekundowy'), 'plans', 'sekundowy', { 'monthly.0.net': '5' });
  expect(settled).toEqual(
    shippedTariffOfPlan('sekundowy').settled.filter(({ at }) => at !== 'plans/sekundowy/monthly'),
  );
});

test('errors of form are refused at their controls, all at once', async () => {
  const save = await openForm(db, await draftOf(db, 'siptrunk-biz'), 'plans', 'siptrunk-biz');
  const withoutFirst = {
    'monthly.0.term': null,
    'monthly.0.access': null,
    'monthly.0.inPackage': null,
    'monthly.0.group': null,
    'monthly.0.net': null,
    'monthly.0.gross': null,
  };
  const typed = {
    ...withoutFirst,
    'name.pl': '',
    'monthly.2.net': 'sto',
    'bundle.size': '5',
    'bundle.countries': 'Niemcy, Mordor',
  };
  const { problems } = await save(typed).catch((error) => error);
  expect(problems.map(({ field, text }) => [field, text.pl])).toEqual([
    ['name.pl', 'To pole jest wymagane.'],
    ['monthly.2.net', 'Zapisz kwotę jak 12.30.'],
    ['bundle.countries', 'Mordor: to nie jest kod ISO 3166 kraju z numerami telefonów.'],
  ]);
});

test('an error of meaning is kept and listed with its entry, and what is removed takes its prices along', async () => {
  const id = await draftOf(db, 'biznes-500');
  await edit(db, id, 'general', null, { terms: '12, 18' });
  expect(await obstaclesOf(id)).toEqual([
    ['fee-missing', expect.any(String), 'biznes-500'],
    ['fee-missing', expect.any(String), 'biznes-500'],
  ]);
  expect(await refusalCode(publish(db, id))).toBe('fee-missing');

  const tariff = await edit(db, id, 'general', null, { terms: '' });
  const address = { section: 'addons', entryId: 'sip-account' };
  await removeEntry(db, EDITOR, { draftId: id, ...address, seen: openEntry(tariff, address).seen });
  const [plan] = (await requireDraft(db, id)).tariff.plans;
  expect([plan.activation.map(({ term }) => term), plan.includes]).toEqual([
    ['indefinite', 'indefinite'],
    { number: 15, 'virtual-fax': 1 },
  ]);
  expect(await obstaclesOf(id)).toEqual([]);
});

test('two people may change different entries, but neither overwrites the other unwarned', async () => {
  const id = await draftOf(db, 'siptrunk-biz');
  const { source, checksum, tariff } = await requireDraft(db, id);
  const forms = await Promise.all(
    [
      ['rates', 'mobile'],
      ['rates', 'mobile'],
      ['addons', 'massdial'],
    ].map((entry) => openForm(db, id, ...entry)),
  );
  const outcomes = await Promise.allSettled([
    forms[0]({ 'prices.0.gross': '0.20' }),
    forms[1]({ 'prices.0.gross': '0.20' }),
    forms[2]({ max: '3' }),
  ]);
  expect(outcomes.flatMap(({ reason }) => reason?.problems[0].code ?? [])).toEqual(['draft-changed']);
  expect((await requireDraft(db, id)).source).toMatch(/max: 3[^]*gross: 0\.20/);

  const previousId = (await soldVersion(db, tariff.plans[0].id)).id;
  expect(await refusalCode(saveSource(db, EDITOR, { draftId: id, seen: fingerprint(source), source }))).toBe(
    'draft-changed',
  );
  expect(await refusalCode(publishDraft(db, EDITOR, { draftId: id, seen: checksum, previousId }))).toBe(
    'draft-changed',
  );
  expect(await refusalCode(discardDraft(db, EDITOR, { draftId: id, seen: checksum }))).toBe('draft-changed');
});

test('an uploaded file is kept with its errors, and may neither take a plan id nor charge for 112', async () => {
  const broken = await upload(SAMPLE_TARIFF.replace('15.00', 'tanio').replace('firstUnit', 'first'));
  expect(await obstaclesOf(broken)).toEqual([
    ['field-invalid', '16', undefined],
    ['field-unknown', '35', undefined],
  ]);
  const { source } = await requireDraft(db, broken);
  await saveSource(db, EDITOR, {
    draftId: broken,
    seen: fingerprint(source),
    source: SAMPLE_TARIFF.replace('- id: sample', '- id: sekundowy'),
  });
  expect(await obstaclesOf(broken)).toEqual([
    ['plan-taken', '12', 'sekundowy'],
    ['not-free', '22', undefined],
  ]);
  expect(await refusalCode(publish(db, broken))).toBe('plan-taken');
  expect(await obstaclesOf(await upload(SAMPLE_TARIFF.replace('name: Sample', 'name: "a\\0"')))).toContainEqual([
    'field-invalid',
    '3',
    undefined,
  ]);
  expect(await refusalCode(upload(Buffer.from([0xb3, 0xf3])))).toBe('file-encoding');
});

test('a copy has plans of its own, and its downloaded file comes back with its deck', async () => {
  const copyOf = (await soldVersion(db, 'szafirowy-30')).id;
  const id = await draftTariff(db, EDITOR, {
    name: 'Żółty: 2027',
    operator: 'Próbny',
    validFrom: '2027-01-01',
    copyOf,
  });
  await attach(db, id, 'prefix,net\n+383,0.50');
  const { tariff, obstacles } = await reviewDraft(db, id);
  expect([tariff.id, tariff.plans[3].id, obstacles]).toEqual(['zolty-2027', 'zolty-2027-4', []]);
  const again = await requireDraft(db, await upload(writeTariff(tariff)));
  expect([again.tariff, again.source.includes('decks')]).toEqual([tariff, false]);

  await attach(db, id, 'prefix,net\n+383,0.505');
  expect((await obstaclesOf(id)).map(([code]) => code)).toEqual(['not-exact']);
  expect(await refusalCode(attach(db, id, 'prefix,net\n+383,1\n+211,x'))).toBe('not-a-rate');
});

test('a tried call has its price with and without the bundle', async () => {
  const trial = { plan: 'biznes-500', service: 'call', to: '22 555 01 02', at: '2026-10-06T12:00', length: '1:30' };
  const tried = (changes) => tryCall(db, shippedTariffOfPlan('biznes-500'), { ...trial, ...changes });
  expect((await tried({})).bundled.charge.amount.toFixed(2)).toBe('0.00');
  const mobile = await tried({ to: '601234567', clir: true, length: '2:00' });
  expect([mobile.plain.charge.amount.toFixed(2), mobile.bundled]).toEqual(['1.30', null]);
  expect((await tried({ to: '801412345' })).plain.charge).toBeNull();
  for (const at of ['2026-03-29T02:30', '2026-02-30T10:00'])
    expect(await refusalCode(tried({ at }))).toBe('no-such-time');
});
