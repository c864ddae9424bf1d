import { expect, test } from 'vitest';
import { freshDatabase } from '../database';
import { liveYear, type Step } from './live-year';

// `npm run simulate` sets these.
const { SIMULATION_SEED = '1', SIMULATION_SEEDS = '1', SIMULATION_SIZE = '5', SIMULATION_DIARY } = process.env;
const seeds = Array.from({ length: Number(SIMULATION_SEEDS) }, (_, index) => Number(SIMULATION_SEED) + index);
const size = Number(SIMULATION_SIZE);

const describeStep = ({ on, name, outcome = '-' }: Step) => `${on} ${name}: ${outcome}`;

test.each(seeds)(
  "an operator's year leaves sound books after every step, seed %i",
  { timeout: 200_000 * size },
  async (seed) => {
    const db = await freshDatabase();
    const diary: Step[] = [];
    try {
      await liveYear(db, seed, size, diary);
    } catch (error) {
      error.message = [
        `Seed ${seed} failed at step ${diary.length}. Replay it with: npm run simulate -- --seed ${seed} --size ${size} --diary`,
        ...diary.slice(-5).map(describeStep),
        error.message,
      ].join('\n');
      throw error;
    } finally {
      if (SIMULATION_DIARY) console.log(diary.map(describeStep).join('\n'));
    }

    // A year in which nearly everything was refused would prove nothing.
    const done = new Set(diary.filter(({ outcome }) => outcome !== undefined).map(({ name }) => name));
    expect(done.size).toBeGreaterThan(20);
    expect(await db.document.count({ where: { kind: 'correction' } })).toBeGreaterThan(0);
    expect(await db.dunningEvent.count()).toBeGreaterThan(0);
  },
);
