import { expect, test } from 'vitest';
import { monthsBetween } from '@/lib/calendar/dates';
import { countPortalComplaints, listRequests } from '@/lib/requests/list-requests';
import { freshDatabase } from '@/test/database';
import { contextOn } from '@/test/operator';
import { madeUpContracts } from '../contracts-file';
import { portalSubscribers } from '../portal-users';
import { Random } from '../random';
import { opening } from './opening';
import { portal } from './portal';

test('a firm and a consumer leave two requests and a complaint waiting', async () => {
  const [today, months] = ['2027-03-01', monthsBetween('2026-12', '2027-03')];
  const contracts = madeUpContracts(new Random(1), 120, '2026-12-01', today);
  const signingIn = portalSubscribers(contracts);
  expect(signingIn.map(({ kind }) => kind)).toEqual(['business', 'consumer']);

  const stage = { today, months, contracts, random: new Random(2) };
  const db = await freshDatabase();
  for (const event of [...opening({ ...stage, contracts: signingIn }), ...portal(stage)]) {
    await event.run(db, contextOn(event.on));
  }
  const { rows } = await listRequests(db, { page: 1 });
  expect(rows.map(({ kind, status }) => `${kind} ${status}`)).toEqual([
    'sender_id waiting',
    'details waiting',
    'other done',
  ]);
  expect(await countPortalComplaints(db)).toBe(1);
});
