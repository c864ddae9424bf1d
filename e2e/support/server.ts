import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { launch, type Settings } from '../../test/launch';

/** A real `impuls serve` or `impuls demo`, on a free port and in a data folder of its own. */
export async function startImpuls(command: 'serve' | 'demo', today: string | undefined, settings: Settings = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'impuls-e2e-'));
  const server = launch([command], { IMPULS_DATA: folder, IMPULS_TODAY: today, PORT: '0', ...settings });
  const stop = async () => {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  const [, url] = await server.waitFor(/Impuls is running at (\S+)\n/).catch(async (error) => {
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
