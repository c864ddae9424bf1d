import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { Agent, get, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import { finished } from 'node:stream/promises';
import { packagePath } from '@/lib/config/package-path';

export interface Server {
  /** Milliseconds from `since` to the answer's last byte. Any status but 200 is an error. */
  time(path: string, headers: Record<string, string>, since?: number): Promise<number>;
}

/** A real `impuls serve` on a free loopback port, for as long as the work takes. */
export async function withServer(logFile: string, work: (server: Server) => Promise<void>): Promise<void> {
  const log = openSync(logFile, 'w');
  const child = spawn(process.execPath, [packagePath('bin/impuls.js'), 'serve'], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0' },
    stdio: ['ignore', 'pipe', log],
  });
  const ended = once(child, 'exit');
  const agent = new Agent({ keepAlive: true });
  try {
    let origin: string | undefined;
    for await (const line of child.stdout ? createInterface(child.stdout) : []) {
      if ((origin = /running at (\S+)/.exec(line)?.[1])) break;
    }
    if (!origin) throw new Error('The server did not start.');
    await work({
      async time(path, headers, since = performance.now()) {
        const [response] = (await once(get(`${origin}${path}`, { agent, headers }), 'response')) as [IncomingMessage];
        await finished(response.resume());
        if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
        return performance.now() - since;
      },
    });
  } finally {
    agent.destroy();
    child.kill();
    await ended;
    closeSync(log);
  }
}

export function percentile(times: number[], percent: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1] ?? NaN;
}
