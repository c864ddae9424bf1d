import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from './server';

const PER_SECOND = 200;

/** Asks on a fixed beat, whether or not earlier answers have come, and times each answer from its beat. */
export async function askOnBeat(
  server: Server,
  seconds: number,
  path: () => string,
  headers: Record<string, string> = {},
): Promise<number[]> {
  const answers: Promise<number>[] = [];
  const start = performance.now();
  for (let beat = 0; beat < seconds * PER_SECOND; beat++) {
    const due = start + (beat * 1000) / PER_SECOND;
    if (due > performance.now()) await sleep(due - performance.now());
    const answer = server.time(path(), headers, Math.min(due, performance.now()));
    // A failure is thrown below, with the others awaited.
    answer.catch(() => {});
    answers.push(answer);
  }
  return Promise.all(answers);
}
