import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { packagePath } from '@/lib/config/package-path';

export interface Run {
  seconds: number;
  /** The Node process at its largest; PostgreSQL is not counted. */
  megabytes: number;
}

/** Times a program from its start to its end. Its standard output goes to a file. */
export async function runScript(script: string, args: string[], output: string): Promise<Run> {
  const reporter = pathToFileURL(packagePath('bench/report-memory.js')).href;
  const file = openSync(output, 'w');
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', reporter, packagePath(script), ...args], {
    stdio: ['ignore', file, 'pipe'],
  });
  const [messages] = await Promise.all([child.stderr ? text(child.stderr) : '', once(child, 'exit')]);
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (child.exitCode !== 0) throw new Error(`${script} ${args.join(' ')} ended with ${child.exitCode}:\n${messages}`);
  return { seconds, megabytes: Number(/peak-kilobytes (\d+)/.exec(messages)?.[1]) / 1024 };
}

export function runImpuls(args: string[], output: string): Promise<Run> {
  return runScript('bin/impuls.js', args, output);
}

/** A figure counts only if the work was done. */
export async function importCalls(file: string, expected: number, output: string): Promise<Run> {
  const run = await runImpuls(['import', 'calls', file, '--json'], output);
  const { imported } = JSON.parse(readFileSync(output, 'utf8')) as { imported: number };
  if (imported !== expected) throw new Error(`${imported} of ${expected} calls of ${file} were imported.`);
  return run;
}

export async function medianOf(times: number, run: () => Promise<Run>): Promise<Run> {
  const runs: Run[] = [];
  while (runs.length < times) runs.push(await run());
  return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(times / 2)] as Run;
}
