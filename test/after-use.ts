import { onTestFinished, TestRunner } from 'vitest';

export const leftToFileEnd: (() => Promise<unknown>)[] = [];

/** Called in a test, it cleans up after that test; called in `beforeAll`, after the file. */
export function afterUse(cleanUp: () => Promise<unknown>) {
  if (TestRunner.getCurrentTest()) onTestFinished(async () => void (await cleanUp()));
  else leftToFileEnd.push(cleanUp);
}
