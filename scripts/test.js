import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ensurePrismaClient } from '../lib/build/prisma-client.js';
import { ROOT } from './root.js';

/** @typedef {{ passed: number, failed: number, skipped: number }} Tally */

const REPORT = path.join(ROOT, 'dist/test-report.json');

/** @param {string[]} projects */
const vitest = (...projects) => ({
  command: [
    ...['vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`],
    ...projects.map((name) => `--project=${name}`),
  ],
  count(/** @type {string} */ report) {
    const { numPassedTests: passed, numFailedTests: failed, numTotalTests: total } = JSON.parse(report);
    return { passed, failed, skipped: total - passed - failed };
  },
});

/** @param {string} project */
const playwright = (project) => ({
  command: ['playwright', 'test', '--reporter=list,json', `--project=${project}`],
  count(/** @type {string} */ report) {
    const { expected, unexpected, skipped } = JSON.parse(report).stats;
    return { passed: expected, failed: unexpected, skipped };
  },
});

/** @type {{ name: string, command: string[], count?: (report: string) => Tally, onlyIfNamed?: boolean }[]} */
const STEPS = [
  { name: 'format', command: ['prettier', '--check', '.'] },
  { name: 'lint', command: ['eslint', '--max-warnings=0', '.'] },
  { name: 'types', command: ['tsc'] },
  { name: 'unit', ...vitest('shared', 'isolated') },
  { name: 'browser', ...playwright('browser') },
  { name: 'crashes', ...vitest('crashes'), onlyIfNamed: true },
  { name: 'sweeps', ...playwright('sweeps'), onlyIfNamed: true },
];

/**
 * Tests print as they go. A check of the source runs beside them, so what it prints is kept for the end.
 * @param {(typeof STEPS)[number]} step
 */
async function runStep({ name, command: [tool = '', ...args], count }) {
  if (count) {
    console.log(`\n== ${name}`);
    rmSync(REPORT, { force: true });
  }
  const start = Date.now();
  const child = spawn(path.join(ROOT, 'node_modules/.bin', tool), args, {
    cwd: ROOT,
    stdio: count ? 'inherit' : 'pipe',
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT },
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding('utf8').on('data', (text) => (printed += text));
  await once(child, 'close');
  if (child.signalCode === 'SIGINT') process.exit(130);
  const tally = (existsSync(REPORT) && count?.(readFileSync(REPORT, 'utf8'))) || { passed: 0, failed: 0, skipped: 0 };
  // A step can fail with no failed test: a lint error, or a file that does not load.
  const failed = child.exitCode === 0 ? tally.failed : Math.max(tally.failed, 1);
  return { name, ...tally, failed, printed, seconds: Math.round((Date.now() - start) / 1000) };
}

/** @param {typeof STEPS} steps */
async function runInTurn(steps) {
  const results = [];
  for (const step of steps) results.push(await runStep(step));
  return results;
}

const names = STEPS.map(({ name }) => name);
const usual = STEPS.filter(({ onlyIfNamed }) => !onlyIfNamed).map(({ name }) => name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : usual;
if (!wanted.every((name) => names.includes(name))) {
  console.error(`Usage: npm test -- [${names.join('] [')}]`);
  process.exit(2);
}

await ensurePrismaClient(ROOT);
const steps = STEPS.filter(({ name }) => wanted.includes(name));
const lanes = [steps.filter(({ count }) => !count), steps.filter(({ count }) => count)];
const results = (await Promise.all(lanes.map(runInTurn))).flat();
for (const { name, printed } of results) if (printed) console.log(`\n== ${name}\n${printed}`);
const total = (/** @type {keyof Tally} */ kind) => results.reduce((sum, result) => sum + result[kind], 0);

console.log(
  `\n${results.map(({ name, failed, seconds }) => `${name} ${failed ? 'FAILED' : 'ok'} (${seconds} s)`).join(' · ')}`,
);
console.log(`${total('passed')} passed, ${total('failed')} failed, ${total('skipped')} skipped`);
process.exitCode = total('failed') === 0 ? 0 : 1;
