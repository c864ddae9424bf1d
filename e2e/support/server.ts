import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { withLock } from '../../lib/processes/claims.js';
import { launch, type Settings } from '../../test/launch';
import { scratchFolder } from '../../test/scratch';

const RUNNING = /Impuls is running at (\S+)\n/;

async function prepareData(command: 'serve' | 'demo', settings: Settings) {
  // Any command makes and migrates the database, and this one changes nothing in it.
  const run = launch(
    command === 'demo' ? ['demo'] : ['export', 'invoices', '--month=2000-01', '--format=json'],
    settings,
  );
  // The day's own work would otherwise issue invoices under a test's feet.
  if (command === 'demo') await run.waitFor(/"task":"daily".*job done/).finally(() => run.stop());
  const { status, stderr } = await run.ended;
  if (status !== 0) throw new Error(`The data for impuls ${command} could not be prepared:\n${stderr}`);
}

/** Making a database, let alone the demo, takes longer than most tests, so a run makes each once and copies it. */
async function copyPreparedData(command: 'serve' | 'demo', today: string | undefined, folder: string) {
  const kept = path.join(process.env.E2E_FOLDER!, command === 'demo' ? `demo-${today}` : 'empty');
  await withLock(`${kept}-lock`, async () => {
    if (existsSync(kept)) return;
    await prepareData(command, { IMPULS_DATA: `${kept}-draft`, IMPULS_TODAY: today, PORT: '0' });
    renameSync(`${kept}-draft`, kept);
  });
  // Node's own copying does not keep the owner, which under root is another user.
  execFileSync('cp', ['-a', `${kept}/.`, folder]);
}

/** A real `impuls serve` or `impuls demo`, on a free port and in a data folder of its own. */
export async function startImpuls(command: 'serve' | 'demo', today: string | undefined, settings: Settings = {}) {
  const folder = scratchFolder('impuls-e2e-');
  const isPlain = process.env.E2E_FOLDER && !settings.DATABASE_URL && !settings.IMPULS_SECRET && !settings.IMPULS_DATA;
  if (isPlain) await copyPreparedData(command, today, folder);
  const server = launch([command], { IMPULS_DATA: folder, IMPULS_TODAY: today, PORT: '0', ...settings });
  const stop = async () => {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  const [, url] = await server.waitFor(RUNNING).catch(async (error) => {
    await stop();
    throw error;
  });
  const data = command === 'demo' ? path.join(folder, 'demo') : folder;

  /** Runs a command on the server's data, and fails the test unless it succeeds. */
  async function run(args: string[], on = today) {
    const { status, stdout, stderr } = await launch(args, { IMPULS_DATA: data, IMPULS_TODAY: on, ...settings }).ended;
    if (status !== 0) throw new Error(`impuls ${args.join(' ')} ended with ${status}:\n${stderr}`);
    return stdout;
  }

  return { url, data, output: server.output, run, stop };
}

export type RunningImpuls = Awaited<ReturnType<typeof startImpuls>>;
