import { execFileSync } from 'node:child_process';
import { chownSync, cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../../scripts/root';
import { launch } from '../launch';

const NOBODY = { uid: 65_534, gid: 65_534 };

export function run(cwd: string, program: string, ...args: string[]): string {
  // `npm run` hands this checkout's settings down, and an operator has none of them.
  const isCheckouts = (name: string) => /^npm_config_(ignore_scripts|.*prefix)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isCheckouts(name)));
  return execFileSync(program, args, { cwd, env: env as NodeJS.ProcessEnv, encoding: 'utf8', stdio: 'pipe' });
}

export function pack(source: string, destination: string): string {
  const [{ filename }] = JSON.parse(run(source, 'npm', 'pack', '--json', '--pack-destination', destination));
  return path.join(destination, filename);
}

/** Someone with a home of their own, who runs the installed command with its default folders. */
export function operatorOf(program: string, home: string, { asAnotherUser = false, secret = '' } = {}) {
  const user = asAnotherUser && process.getuid?.() === 0 ? NOBODY : {};
  mkdirSync(home);
  cpSync(path.join(ROOT, 'test/acceptance/billing'), home, { recursive: true });
  if (user === NOBODY) chownSync(home, NOBODY.uid, NOBODY.gid);

  const start = (args: string[], today: string) => {
    const settings = { HOME: home, XDG_DATA_HOME: '', XDG_CACHE_HOME: '', PORT: '0', IMPULS_TODAY: today };
    return launch(args, { ...settings, IMPULS_POSTGRES: '', IMPULS_SECRET: secret }, { cwd: home, program, user });
  };

  return {
    home,
    async impuls(today: string, command: string): Promise<string> {
      const { status, stdout, stderr } = await start(command.split(' '), today).ended;
      expect(status, `impuls ${command}: ${stderr}`).toBe(0);
      return stdout;
    },
    async whileServing(command: string, today: string, visit: (origin: string, greeting: string) => Promise<void>) {
      const server = start([command], today);
      try {
        const [, origin] = await server.waitFor(/Impuls is running at (\S+)\n/);
        await visit(origin, server.output.stdout);
      } finally {
        await server.stop();
      }
      expect(server.output.stderr).not.toContain('"level":"error"');
      expect((await server.ended).status).toBe(0);
    },
  };
}

export type Operator = ReturnType<typeof operatorOf>;
