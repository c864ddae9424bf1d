import { expect } from 'vitest';
import { addDays } from '@/lib/calendar/dates';
import { importCalls } from '@/lib/call-imports/import-calls';
import { undoImport } from '@/lib/call-imports/undo/undo-import';
import { agreementOn } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { callsFile, type DemoCall, madeUpCalls } from '@/lib/demo/calls-file';
import type { DemoContract } from '@/lib/demo/contracts-file';
import { fileInMemory } from '@/lib/files/input-file';
import type { Act, World } from './world';

const LATE_SHARE = 0.15;

/** The switch knows nothing of ends, blocks and suspensions, so some of its calls fall into each. */
async function callers({ db, today }: World): Promise<DemoContract[]> {
  return (await loadHistories(db, {}))
    .filter(({ numbers, end }) => numbers.length > 0 && (end === null || end > addDays(today, -45)))
    .sort((one, other) => one.id - other.id)
    .map((history) => ({
      plan: agreementOn(history, today).planId,
      kind: history.subscriberKind,
      start: addDays(history.start, -3),
      numbers: history.numbers.map(({ number }) => number.slice(-9)),
    })) as DemoContract[];
}

function fileOf(world: World, calls: DemoCall[]) {
  return fileInMemory(`polaczenia-${++world.serial}.csv`, [...callsFile(calls)].join(''));
}

async function importFile(world: World, file): Promise<string> {
  const { imported, rejected, duplicates } = await importCalls(world.db, world.context, file);
  expect({ rejected, duplicates }).toEqual({ rejected: 0, duplicates: 0 });
  world.callFiles.push(file);
  return `${file.name}, ${imported} calls`;
}

/** Hands over the calls up to yesterday, but for some that turn up later. */
export const newCalls: Act = async (world) => {
  const calls = [...madeUpCalls(world.random, await callers(world), world.callsFrom, addDays(world.today, -1))];
  world.callsFrom = world.today;
  const late = new Set(calls.filter(() => world.random.chance(LATE_SHARE)));
  if (late.size > 0) world.lateCallFiles.push(fileOf(world, [...late]));
  const inTime = calls.filter((call) => !late.has(call));
  return inTime.length > 0 ? importFile(world, fileOf(world, inTime)) : undefined;
};

function takeAny<Item>({ random }: World, items: Item[]): Item | undefined {
  return items.splice(random.between(0, items.length - 1), 1)[0];
}

export const CALL_ACTS: Record<string, Act> = {
  'calls so far': newCalls,

  async 'late calls'(world) {
    const file = takeAny(world, world.lateCallFiles);
    return file && importFile(world, file);
  },

  /** The file, unless it has been invoiced, is taken back and turns up again later. */
  async 'undone import'(world) {
    const { db, context, random, callFiles } = world;
    if (random.chance(0.5)) await newCalls(world);
    const file = random.pick(callFiles.slice(-2));
    if (!file) return;
    const where = { fileName: file.name, imported: { gt: 0 } };
    const { id, imported } = await db.callImport.findFirstOrThrow({ where });
    expect(await undoImport(db, context, id)).toMatchObject({ calls: imported });
    world.lateCallFiles.push(...callFiles.splice(callFiles.indexOf(file), 1));
    return `${file.name}, ${imported} calls`;
  },

  async 'repeated calls'({ db, context, random, callFiles }) {
    const file = random.pick(callFiles);
    if (file) expect(await importCalls(db, context, file)).toMatchObject({ imported: 0 });
    return file?.name;
  },
};
