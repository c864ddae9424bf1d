import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { ROOT } from './root.js';

/** @param {number} least */
const wholeNumberFrom = (least) => (/** @type {string} */ text) => {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least}.`);
};

const options = new Command('npm run simulate --')
  .description("Lives through an operator's year, and checks the books after each step.")
  .option('--seed <number>', 'the first seed; a random one unless set', wholeNumberFrom(0))
  .option('--seeds <count>', 'how many years, each with the next seed', wholeNumberFrom(1), 1)
  .option('--size <count>', 'contracts at the start, and events a month', wholeNumberFrom(5), 10)
  .option('--diary', 'print every step')
  .parse()
  .opts();

const vitest = path.join(ROOT, 'node_modules/.bin/vitest');
const { status } = spawnSync(vitest, ['run', '--reporter=verbose', 'test/simulation'], {
  cwd: ROOT,
  stdio: 'inherit',
  env: {
    ...process.env,
    SIMULATION_SEED: String(options.seed ?? Math.floor(Math.random() * 1e6)),
    SIMULATION_SEEDS: String(options.seeds),
    SIMULATION_SIZE: String(options.size),
    SIMULATION_DIARY: options.diary ? 'yes' : '',
  },
});
process.exitCode = status ?? 1;
