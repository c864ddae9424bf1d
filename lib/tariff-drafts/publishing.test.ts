import { expect, test } from 'vitest';
import { advise } from '@/lib/advisor/advise';
import { proposeRate } from '@/lib/billing/rerating/propose-rate';
import { proposeRerating } from '@/lib/billing/rerating/propose-rerating';
import { applyRerating } from '@/lib/billing/rerating/run-rerating';
import { listParkedGroups } from '@/lib/calls/parked/parked-groups';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { findOffers } from '@/lib/contracts/find-offers';
import { inTransaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { money } from '@/lib/money/money';
import { tariffSchema } from '@/lib/tariffs/schema/tariff';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { allTariffVersions, checksumOf, storeTariffVersion } from '@/lib/tariffs/tariff-versions';
import { freshDatabase } from '@/test/database';
import { attach, draftOf, edit, EDITOR, publish, soldVersion } from '@/test/drafts';
import { addCalls, bill, contractsCsv, linesOf, operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { requireDraft } from './draft';
import { findImpact } from './impact/find-impact';
import { performImpact, queueImpact } from './impact/run-impact';
import { listPassedOver } from './passed-over';
import { draftShipped, draftTariff } from './start-draft';
import { findVersion, findVersionReach } from './versions';

async function impactOf(db, draftId) {
  const id = await queueImpact(db, EDITOR, { draftId });
  await inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    await performImpact(db, id);
  });
  return findImpact(db, await requireDraft(db, draftId));
}

async function moveTo(db, versionId) {
  const { parkedSince } = await findVersionReach(db, await findVersion(db, '2026-11-05', versionId));
  await applyRerating(db, EDITOR, {
    id: await proposeRerating(db, EDITOR, { since: parkedSince, moveToVersionId: versionId }),
  });
}

const chargesOf = async (db) =>
  (await db.call.findMany({ orderBy: { answeredAt: 'asc' } })).map(({ charge }) => charge);

test('decks give the Datera lists their prices abroad and Biznes 500 its special numbers', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz' }, { plan: 'callex-cloud' }, { plan: 'biznes-500' });
  const [callex, biznes] = [{ from: '583000002' }, { from: '583000003' }];
  await addCalls(
    db,
    ['2026-10-05 10:00:00', '004930123456', 125],
    ['2026-10-05 11:00:00', '+4915112345678', 61],
    ['2026-10-05 12:00:00', '+33612345678', 30],
    ['2026-10-05 13:00:00', '+81312345678', 30],
    ['2026-10-06 10:00:00', '+4930123456', 60, callex],
    ['2026-10-07 10:00:00', '801412345', 90, biznes],
    ['2026-10-07 11:00:00', '19115', 200, biznes],
    ['2026-10-07 12:00:00', '118913', 30, biznes],
    ['2026-10-07 13:00:00', '112', 30, biznes],
  );
  const parked = [null, null, null, null, null, null, null, null, 0];
  expect(await chargesOf(db)).toEqual(parked);
  await bill(db, '2026-11');

  const abroad = 'Prefiks;Kraj;Cena netto;Taktowanie\n+49;;0,10;\n+4915;;0,50;60\n;Francja komórkowe;0,40;';
  const special =
    'Numer;Cena netto;Za;Taktowanie;Inicjacja\n801 4;0,40;;60;0,20\n19115;0,50;połączenie;;\n118;2,00;;;\n112;9;;;';
  const drafts = [
    await draftOf(db, 'siptrunk-biz'),
    await draftOf(db, 'callex-cloud'),
    await draftOf(db, 'biznes-500'),
  ];
  for (const id of drafts.slice(0, 2)) await attach(db, id, abroad);
  await attach(db, drafts[2], special, { bareDigits: 'national', overrides: true });

  // Gross, each rounded up: 125 s at 0.123 is 0.26, two minutes at 0.615 are 1.23, 30 s at 0.492 is 0.25. 1.74 is 1.41 net.
  expect((await impactOf(db, drafts[0])).totals).toMatchObject({
    before: { calls: '0.00', parked: 4 },
    after: { calls: '1.41', parked: 1 },
    difference: '1.41',
  });
  const versions = [];
  for (const id of drafts) versions.push(await publish(db, id));
  expect(await chargesOf(db)).toEqual(parked);

  for (const id of versions) await moveTo(db, id);
  expect(await chargesOf(db)).toEqual([26, 123, 25, null, 13, 100, 50, 100, 0]);
  const calls = (await bill(db, '2026-12')).map(
    (invoice) => linesOf(invoice).find(([name]) => name.startsWith('Połączenia'))[1],
  );
  expect(calls.map(String)).toEqual(['1.41', '0.11', '2.50']);
});

test('a new version reaches only what is signed from its date, and shows what it would have cost', async () => {
  const since = { start: '2026-09-01' };
  const db = await operatorWith(
    { plan: 'siptrunk-biz', ...since },
    { plan: 'siptrunk-biz', term: '24', ...since },
    { plan: 'siptrunk-biz-4xbri', ...since },
  );
  await addCalls(db, ['2026-10-05 10:00:00', '601234567', 600]);
  const id = await draftOf(db, 'siptrunk-biz', '2026-12-01');
  await edit(db, id, 'plans', 'siptrunk-biz', { 'monthly.0.net': '289' });
  await edit(db, id, 'plans', 'siptrunk-biz-4xbri', { id: 'siptrunk-isdn' });
  await edit(db, id, 'rates', 'mobile', { 'prices.0.gross': '0,30' });

  // Ten minutes at 0.15 gross are 1.22 net, and at 0.30 are 2.44.
  const { totals, subscribers } = await impactOf(db, id);
  expect(totals).toMatchObject({ contracts: 3, obstacles: 1, cheaper: 1, dearer: 0, difference: '-8.78' });
  expect([totals.before, totals.after]).toEqual([
    { fees: '438.00', calls: '1.22', parked: 0 },
    { fees: '428.00', calls: '2.44', parked: 0 },
  ]);
  expect(subscribers.rows.map(({ difference, obstacles }) => [difference, obstacles[0]?.contract])).toEqual([
    ['0.00', 'U3'],
    ['-8.78', undefined],
  ]);
  await edit(db, id, 'general', null, { operator: 'Próbny' });
  expect(await findImpact(db, await requireDraft(db, id))).toBeNull();

  await publish(db, id);
  const later = (n, signed) => ({
    subscriber: `B${n}`,
    nip: '9996792016',
    contract: `V${n}`,
    plan: 'siptrunk-biz',
    signed,
    start: '2026-12-01',
    numbers: `58300010${n}`,
    billed_until: '',
  });
  await importContracts(db, EDITOR, contractsCsv(later(1, '2026-11-30'), later(2, '2026-12-01')));
  const feeOf = async (ref) => (await loadHistory(db, { ref })).agreements[0].tariff.plans[0].monthly[0].net;
  expect([await feeOf('U1'), await feeOf('V1'), await feeOf('V2')].map(Number)).toEqual([299, 299, 289]);

  const advised = async (today) =>
    (await advise(db, await loadHistory(db, { ref: 'U1' }), today, null)).offers
      .map(({ planId }) => planId)
      .filter((plan) => /isdn|4xbri/.test(plan));
  expect([new Set(await advised('2026-11-30')), new Set(await advised('2026-12-01'))]).toEqual([
    new Set(['siptrunk-biz-4xbri']),
    new Set(['siptrunk-isdn']),
  ]);
});

test('nothing but a publication takes the place of the version that is sold', async () => {
  const db = await operatorWith({ plan: 'biznes-500' });
  await addCalls(db, ['2026-10-05 10:00:00', '801412345', 60]);
  const soldFee = async () => (await soldVersion(db, 'biznes-500')).tariff.plans[0].monthly[0].net;
  const original = await draftOf(db, 'biznes-500');
  expect(await refusalCode(publish(db, original))).toBe('nothing-changed');

  const mend = await draftOf(db, 'biznes-500');
  await edit(db, mend, 'plans', 'biznes-500', { 'monthly.0.net': '79.00' });
  const { id, definition, checksum } = await db.tariffVersion.findUniqueOrThrow({
    where: { id: await publish(db, mend) },
  });
  expect([checksumOf(tariffSchema.parse(definition)), (await soldVersion(db, 'biznes-500')).id]).toEqual([
    checksum,
    id,
  ]);
  const [{ key }] = await listParkedGroups(db);
  await applyRerating(db, EDITOR, {
    id: await proposeRate(db, EDITOR, { group: key, price: money('1'), chargedBy: 'call', source: 'A' }),
  });
  expect([await chargesOf(db), await soldFee()]).toEqual([[100], '79.00']);

  await publish(db, original);
  expect(await soldFee()).toBe('89.00');
});

test("a shipped file is not taken in over the operator's list, or its plans", async () => {
  const db = await freshDatabase();
  const own = { publishedBy: 'Ola' };
  await storeTariffVersion(db, { ...shippedTariffOfPlan('biznes-500'), operator: 'Własny' }, own);
  await storeTariffVersion(db, { ...shippedTariffOfPlan('sekundowy'), id: 'own' }, own);
  await storeTariffVersion(db, { ...shippedTariffOfPlan('siptrunk-biz'), operator: 'An older Impuls' });
  expect(await allTariffVersions(db)).toHaveLength(6);
  const sold = async (plan) => (await soldVersion(db, plan)).tariff;
  expect([
    (await sold('biznes-500')).operator,
    (await sold('sekundowy')).id,
    (await sold('siptrunk-biz')).operator,
  ]).toEqual(['Własny', 'own', 'Datera']);

  const [jtel, transnet] = ['biznes-500', 'sekundowy'].map(shippedTariffOfPlan);
  expect(await listPassedOver(db)).toEqual([jtel, transnet]);
  const wanted = { tariffId: jtel.id, validFrom: jtel.validFrom };
  await publish(db, await draftShipped(db, EDITOR, wanted));
  expect([await sold('biznes-500'), await listPassedOver(db)]).toEqual([jtel, [transnet]]);
  await expect(draftShipped(db, EDITOR, wanted)).rejects.toThrow('not waiting');

  const blank = async (name) => {
    const id = await draftTariff(db, EDITOR, { name, operator: 'Próbny', validFrom: '2026-11-01' });
    await edit(db, id, 'plans', null, { 'name.pl': 'Start', 'monthly.0.net': '10' });
    return id;
  };
  const rivals = [await blank('Jeden'), await blank('Drugi')];
  const outcomes = await Promise.allSettled(rivals.map((id) => publish(db, id)));
  expect(outcomes.flatMap(({ reason }) => reason?.problems[0].code ?? [])).toEqual(['plan-taken']);
  expect((await findOffers(db, '2026-11-05', 'business')).filter(({ plans }) => plans[0].id === 'start')).toHaveLength(
    1,
  );
});
