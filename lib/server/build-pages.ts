import { spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { buildIfStale } from '@/lib/build/fingerprint';
import { isWorkingCopy } from '@/lib/build/working-copy';
import { resolveInstalled } from '@/lib/config/installed-package';
import { packagePath } from '@/lib/config/package-path';
import { onShutdown } from '@/lib/processes/shutdown';
import { refuse } from '@/lib/text/refusal';

const PAGES = {
  name: 'pages',
  inputs: ['app', 'lib', 'proxy.ts', 'instrumentation.ts', 'next.config.js', 'package.json', 'package-lock.json'],
  stamp: '.next/fingerprint',
};

/** Machines that share a secret must agree on this key, or one could not take a form that another served. */
function actionsKey(): Record<string, string> {
  const shared = process.env.IMPULS_SECRET;
  if (!shared || !isWorkingCopy(packagePath())) return {};
  return { NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: createHmac('sha256', shared).update('server actions').digest('base64') };
}

async function runNextBuild(): Promise<void> {
  console.error('Building the pages. This happens once for each version…');
  const build = spawn(process.execPath, [resolveInstalled('next/dist/bin/next'), 'build'], {
    cwd: packagePath(),
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', ...actionsKey() },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [build.stdout, build.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const ended = once(build, 'close');
  const stop = onShutdown(async () => {
    build.kill();
    await ended;
  });
  await ended.finally(stop);
  if (build.exitCode === 0) return;
  refuse('pages-not-built', {
    en: `The pages could not be built:\n${output}`,
    pl: `Nie udało się zbudować stron:\n${output}`,
  });
}

export function ensurePagesBuilt(): Promise<void> {
  return buildIfStale(packagePath(), PAGES, runNextBuild);
}
