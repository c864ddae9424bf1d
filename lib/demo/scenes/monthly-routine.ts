import { queueBillRun } from '@/lib/billing/queue-bill-run';
import { runBill } from '@/lib/billing/run-bill';
import { runQueuedBill } from '@/lib/billing/share-bill-run';
import { addDays, firstDayOf, type IsoDate, lastDayOf, shiftMonth } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import { importCalls } from '@/lib/call-imports/import-calls';
import { fileInMemory } from '@/lib/files/input-file';
import { callsFile, type DemoCall, madeUpCalls, masterFile } from '../calls-file';
import type { DemoEvent, Scene } from '../scene';

/** A number that no contract holds, so its calls are parked. */
const STRAY_NUMBER = '583999001';
const CUT_OFF_LINE = '"","583000010","601000222","from-internal","';

function strayCalls(day: IsoDate): DemoCall[] {
  const call = { from: STRAY_NUMBER, to: '601000111', quantity: 95, isMessage: false };
  return [9, 11, 14].map((hour) => ({ ...call, answeredAt: startOfWarsawDay(day) + hour * 3_600_000 }));
}

function importing(on: IsoDate, name: string, lines: () => Iterable<string>): DemoEvent {
  return {
    on,
    by: 'billing',
    run: (db, context) => importCalls(db, context, fileInMemory(name, [...lines()].join(''))),
  };
}

/** As a run started on the pages goes, so that its page shows who did the work. */
function billingByWorker(month: string): DemoEvent['run'] {
  return async (db, context) => runQueuedBill(db, context.clock, await queueBillRun(db, context, { month }));
}

/** On each 1st, last month's calls and the bill run; today, the switch's own file for the month so far. */
export const monthlyRoutine: Scene = ({ today, months, contracts, callers, random }) => {
  const yesterday = addDays(today, -1);
  const callsOf = (month: string, last: IsoDate) =>
    madeUpCalls(random, contracts.slice(0, callers), firstDayOf(month), last);
  return [
    ...months.flatMap((month, index): DemoEvent[] => {
      const [on, previous] = [firstDayOf(month), shiftMonth(month, -1)];
      const calls = importing(on, `polaczenia-${previous}.csv`, () =>
        callsFile(callsOf(previous, lastDayOf(previous))),
      );
      return [
        ...(index > 0 ? [calls] : []),
        {
          on,
          by: 'billing',
          run: index === months.length - 1 ? billingByWorker(month) : (db, context) => runBill(db, context, { month }),
        },
      ];
    }),
    importing(today, 'Master.csv', () => [
      ...masterFile([...callsOf(today.slice(0, 7), yesterday), ...strayCalls(yesterday)]),
      CUT_OFF_LINE,
    ]),
  ];
};
