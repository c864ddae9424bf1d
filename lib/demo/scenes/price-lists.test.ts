import { expect, test } from 'vitest';
import { listDrafts } from '@/lib/tariff-drafts/draft';
import { findImpact } from '@/lib/tariff-drafts/impact/find-impact';
import { reviewDraft } from '@/lib/tariff-drafts/review-draft';
import { addCalls, contextOn, operatorWith } from '@/test/operator';
import { priceLists } from './price-lists';

test('leaves a draft that can be published, with a deck that prices parked calls', async () => {
  const db = await operatorWith({ plan: 'siptrunk-biz' }, { plan: 'callex-cloud' });
  await addCalls(
    db,
    ['2026-10-05 10:00:00', '+4930123456', 60],
    ['2026-10-05 11:00:00', '+4930123456', 60, { from: '583000002' }],
  );
  for (const { on, run } of priceLists({ today: '2026-11-30' })) await run(db, contextOn(on));
  const draft = await reviewDraft(db, (await listDrafts(db))[0].id);
  expect([draft.obstacles, draft.reach.kind]).toEqual([[], 'new-version']);
  expect((await findImpact(db, draft)).totals).toMatchObject({ after: { parked: 0 }, difference: '10.11' });
});
