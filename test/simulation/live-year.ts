import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import { runBill } from '@/lib/billing/run-bill';
import { firstDayOf, type IsoDate, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { startOfWarsawDay } from '@/lib/calendar/zone';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { checkBooks } from '@/lib/check/check-books';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { runDaily } from '@/lib/daily/run-daily';
import { type Database, rehearse } from '@/lib/db/client';
import { changeMail } from '@/lib/delivery/change-mail';
import { contractsFile, madeUpContracts } from '@/lib/demo/contracts-file';
import { Random } from '@/lib/demo/random';
import { fileInMemory } from '@/lib/files/input-file';
import { setSeller } from '@/lib/settings/seller';
import { isRefusal } from '@/lib/text/refusal';
import { SELLER } from '../operator';
import { CALL_ACTS, newCalls } from './call-acts';
import { CONTRACT_ACTS } from './contract-acts';
import { MONEY_ACTS, statement } from './money-acts';
import type { Act, World } from './world';

export const ACTS: Record<string, Act> = { ...CONTRACT_ACTS, ...CALL_ACTS, ...MONEY_ACTS };
const FIRST_MONTH = '2026-07';
const TRIES = 4;

const billing: Act = async ({ db, context, today }) => {
  const { invoices, corrections, failures } = await runBill(db, context, { month: monthOf(today) });
  expect(failures).toEqual([]);
  const again = await runBill(db, context, { month: monthOf(today) });
  expect([...again.documents, ...again.failures], 'what billing again added').toEqual([]);
  return `${invoices} invoices, ${corrections} corrections`;
};

const daily: Act = async ({ db, context }) => {
  const steps = await runDaily(db, context);
  expect(steps.flatMap(({ failures }) => failures)).toEqual([]);
  const letters = await db.mail.findMany({ where: { channel: 'post', status: 'waiting' }, orderBy: { id: 'asc' } });
  for (const { id } of letters) await changeMail(db, context, { id, change: 'posted' });
  return steps.flatMap(({ id, done }) => (done > 0 ? `${id} ${done}` : [])).join(', ');
};

/** The year's many small ratings must have come to what one rating of everything gives. */
const ratingAfresh: Act = async ({ db }) => {
  const ids = (await db.contract.findMany()).map(({ id }) => id);
  // A month's totals are kept in the order in which their first calls arrived.
  const usage = async (from) =>
    (await from.usageMonth.findMany({ orderBy: [{ contractId: 'asc' }, { month: 'asc' }] })).map((row) => ({
      ...row,
      summary: { ...row.summary, totals: new Set(row.summary.totals) },
    }));
  const calls = (from) => from.$queryRaw`SELECT to_jsonb(call) AS call FROM "Call" call ORDER BY "answeredAt", id`;
  const stored = [await calls(db), await usage(db)];
  await rehearse(db, async (tx) => {
    await rerateCalls(tx, ids, '2020-01-01');
    const afresh = (await calls(tx)).map(({ call }, index) => ({ afresh: call, stored: stored[0][index].call }));
    expect(afresh.filter((each) => !isDeepStrictEqual(each.afresh, each.stored)).slice(0, 5)).toEqual([]);
    expect(await usage(tx), "the months' sums").toEqual(stored[1]);
  });
  return 'no change';
};

function* shuffledForEver(random: Random, names: string[]): Generator<string> {
  for (;;) {
    const deck = [...names];
    while (deck.length > 0) yield deck.splice(random.between(0, deck.length - 1), 1)[0];
  }
}

export interface Step {
  on: IsoDate;
  name: string;
  /** What was done; none if it was refused or had nothing to act on. */
  outcome?: string;
}

/** Lives through a year of an operator with `size` contracts, adding to `diary` as it goes. It throws at a fault. */
export async function liveYear(db: Database, seed: number, size: number, diary: Step[]): Promise<void> {
  // The generator's first draws are alike for seeds that are close.
  const random = new Random(parseInt(hash('sha1', String(seed)).slice(0, 8), 16));
  const opening = firstDayOf(FIRST_MONTH);
  const memory = { callsFrom: opening, callFiles: [], lateCallFiles: [], statements: [], transfers: [], serial: 0 };
  // The real time of day would decide which calls a block catches, and so spoil a replay.
  const clock = { today: () => world.today, now: () => new Date(startOfWarsawDay(world.today) + 4e7 + diary.length) };
  const world: World = { db, random, today: opening, context: { actor: { name: 'test' }, clock }, ...memory };

  async function step(on: IsoDate, name: string, act: Act): Promise<void> {
    const entry: Step = { on, name };
    diary.push(entry);
    world.today = on;
    const mayBeRefused = name in ACTS;
    for (let left = mayBeRefused ? TRIES : 1; left > 0 && entry.outcome === undefined; left--) {
      entry.outcome = await act(world).catch((error) => {
        if (!mayBeRefused || !isRefusal(error)) throw error;
        return undefined;
      });
    }
    const findings = (await checkBooks(db, on)).flatMap((check) => check.findings.map(({ text }) => text.en));
    expect(findings, 'what the check found').toEqual([]);
  }

  await step(opening, 'opening', async ({ context }) => {
    await setSeller(db, context, SELLER);
    const file = fileInMemory('umowy.csv', contractsFile(madeUpContracts(random, size, opening, opening)));
    return `${(await importContracts(db, context, file)).contracts} contracts`;
  });

  const deck = shuffledForEver(random, Object.keys(ACTS));
  for (let index = 0; index <= 12; index++) {
    const month = shiftMonth(FIRST_MONTH, index);
    await step(`${month}-01`, 'calls', newCalls);
    await step(`${month}-01`, 'bill run', billing);
    if (index === 12) break;
    const days = Array.from({ length: size }, () => `${month}-${String(random.between(1, 28)).padStart(2, '0')}`);
    const events: [IsoDate, string, Act][] = [
      [`${month}-14`, 'statement', statement],
      [`${month}-${random.between(16, 28)}`, 'daily steps', daily],
      ...days.map((day): [IsoDate, string, Act] => {
        const name = deck.next().value;
        return [day, name, ACTS[name]];
      }),
    ];
    if (random.chance(0.3)) events.push([`${month}-${random.between(10, 28)}`, 'bill run', billing]);
    for (const event of events.sort(([one], [other]) => one.localeCompare(other))) await step(...event);
  }
  await step(world.today, 'rating afresh', ratingAfresh);
}
