import { expect, test } from 'vitest';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { toAmount } from '@/lib/money/money';
import { addCalls, operatorWith } from '@/test/operator';
import { advise } from './advise';

const TODAY = '2026-12-15';
const monthly = (to, seconds, rest) =>
  ['09', '10', '11'].map((month) => [`2026-${month}-08 12:00:00`, to, seconds, rest]);
const row = ({ planId, packs, total, switching, unpriced }) => [
  planId,
  packs.map(({ en }) => en).join(' + '),
  toAmount(total),
  toAmount(switching),
  unpriced,
];

async function adviceFor(contract, calls, termMonths = null) {
  const db = await operatorWith({ start: '2026-01-01', ...contract });
  if (calls.length > 0) await addCalls(db, ...calls);
  return advise(db, await loadHistory(db, { id: 1 }), TODAY, termMonths);
}

test('prices the last three whole months on every plan open to a firm, cheapest first', async () => {
  const calls = [
    ...monthly('601000000', 60_000),
    ['2026-08-31 12:00:00', '601000000', 9000],
    ['2026-12-01 12:00:00', '601000000', 9000],
  ];
  const { from, until, present, offers } = await adviceFor({ plan: 'siptrunk-biz', term: 12 }, calls);
  expect([from, until, row(present)]).toEqual(['2026-09-01', '2026-11-30', ['siptrunk-biz', '', '310.95', '0.00', 0]]);

  // Leaving costs (12 × 110,00 + 150,00) × 16 / 365 = 64,44, and Call-eX activation 699,00.
  expect(
    offers
      .filter(({ isBestOfPlan }) => isBestOfPlan)
      .slice(0, 4)
      .map(row),
  ).toEqual([
    ['callex-cloud', '1000 minutes in Poland', '175.00', '763.44', 0],
    ['sekundowy', '', '206.00', '64.44', 0],
    ['callex-biuro', '', '280.00', '763.44', 0],
    ['siptrunk-biz', '1000 minutes in Poland', '373.90', '0.00', 0],
  ]);
  expect(offers.map(({ total }) => total)).toEqual(offers.map(({ total }) => total).sort((a, b) => a.cmp(b)));
  expect(offers.some(({ planId }) => planId.startsWith('szafirowy'))).toBe(false);
});

test('says when a plan cannot price some calls, and picks the pack that can', async () => {
  const { offers } = await adviceFor({ plan: 'sekundowy' }, [
    ...monthly('+4930123456', 600),
    ...monthly('801400000', 60, { id: 'x' }),
  ]);
  const best = (planId) => row(offers.find((offer) => offer.planId === planId && offer.isBestOfPlan));
  expect(best('biznes-500')).toEqual(['biznes-500', '', '90.50', '99.00', 3]);
  // 801 4 on two working days and a Sunday: (0,49 + 0,49 + 0,37) / 1,23 / 3 a month.
  expect(best('callex-cloud')).toEqual(['callex-cloud', '200 minutes to the EU', '125.37', '699.00', 0]);
});

test('keeps the users and add-ons of the present plan, and names what another list lacks', async () => {
  const { offers } = await adviceFor({ plan: 'callex-biuro' }, monthly('800100100', 60), 24);
  const offer = (planId) => offers.find((each) => each.planId === planId);
  // 100,00 + 10 users at 12,00 + the recorder + a number.
  expect(offer('callex-cloud')).toMatchObject({ termMonths: 24, lacks: [] });
  expect(toAmount(offer('callex-cloud').fees)).toBe('324.00');
  expect(offer('sekundowy')).toMatchObject({
    termMonths: null,
    lacks: [{ en: 'User' }, { en: 'Call recording (10 GB)' }],
  });
});

test('offers no cheaper plan of the list inside the energy package', async () => {
  const home = { plan: 'szafirowy-100', kind: 'consumer', access: 'analog', term: 24, energy_until: '2028-12-31' };
  const { offers } = await adviceFor(home, monthly('583000200', 60), 24);
  expect(offers.map(({ planId }) => planId).filter((id) => id.startsWith('szafirowy'))).toEqual([
    'szafirowy-100',
    'szafirowy-180',
  ]);
});

test('judges a busy contract by its latest month alone', async () => {
  const november = Array.from({ length: 3000 }, (_, id) => ['2026-11-09 12:00:00', '583111111', 60, { id }]);
  const advice = await adviceFor({ plan: 'sekundowy' }, [...monthly('601000000', 60), ...november]);
  expect(advice).toMatchObject({ from: '2026-11-01', until: '2026-11-30', calls: 3001 });
});

test('gives no advice without calls', async () => {
  expect(await adviceFor({ plan: 'sekundowy' }, [])).toBeNull();
});
