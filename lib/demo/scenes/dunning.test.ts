import { expect, test } from 'vitest';
import { runBill } from '@/lib/billing/run-bill';
import { monthsBetween, shiftMonth } from '@/lib/calendar/dates';
import { awaitsApproval } from '@/lib/dunning/assess';
import { loadStandings } from '@/lib/dunning/load-standings';
import { listInterestNotes } from '@/lib/interest/list-interest-notes';
import { freshDatabase } from '@/test/database';
import { contextOn } from '@/test/operator';
import { madeUpContracts } from '../contracts-file';
import { Random } from '../random';
import { dunning } from './dunning';
import { opening } from './opening';
import { payments } from './payments';

test('even on the first of a month, the four debtors stand at four stages', async () => {
  const today = '2027-03-01';
  const months = monthsBetween(shiftMonth('2027-03', -3), '2027-03');
  const contracts = madeUpContracts(new Random(1), 120, `${months[0]}-01`, today);
  const stage = { today, months, contracts, random: new Random(2) };
  const billing = (month) => ({ on: `${month}-01`, run: (db, context) => runBill(db, context, { month }) });
  const events = [...opening(stage), ...months.map(billing), ...payments(stage), ...dunning(stage)];
  const db = await freshDatabase();
  for (const event of events.toSorted((a, b) => a.on.localeCompare(b.on))) await event.run(db, contextOn(event.on));

  const standings = await loadStandings(db, today, [7, 23, 58, 114]);
  expect(standings.map((standing) => [standing.stage, standing.hold?.reason, awaitsApproval(standing)])).toEqual([
    ['suspension', undefined, true],
    ['block', 'promise', false],
    ['second_notice', undefined, false],
    ['demand', undefined, false],
  ]);
  expect(standings.map(({ openCase }) => openCase.hasUnsentNotice)).toEqual([false, false, false, true]);
  expect(await listInterestNotes(db, 7)).toHaveLength(1);
});
