import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const IMPULS = fileURLToPath(new URL('../bin/impuls.js', import.meta.url));

export type Settings = Record<string, string | undefined>;

/** Whatever the developer's shell holds, a test never reaches a real database. */
function environmentWith(settings: Settings) {
  const isOurs = (name: string) => /^(IMPULS_(?!POSTGRES$).*|DATABASE_URL|PORT|HOST|NODE_ENV)$/.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs(name));
  return { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv;
}

/** Starts the real command line and gathers what it prints. */
export function launch(args: string[], settings: Settings, { cwd = process.cwd(), program = IMPULS, user = {} } = {}) {
  const child = spawn(process.execPath, [program, ...args], { cwd, env: environmentWith(settings), ...user });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));

  async function waitFor(pattern: RegExp) {
    for (;;) {
      const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
      if (match) return match;
      const hasEnded = await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, 25))]);
      if (hasEnded && !pattern.test(output.stdout + output.stderr)) {
        throw new Error(`impuls ${args.join(' ')} ended without printing ${pattern}:\n${output.stderr}`);
      }
    }
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }

  return { child, output, ended, waitFor, stop };
}
