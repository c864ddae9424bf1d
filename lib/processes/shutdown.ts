import { constants } from 'node:os';
import { redactedMessage } from '@/lib/log/redact';

const cleanUps = new Set<() => Promise<void>>();
let ending: Promise<never> | undefined;
let isService = false;

/** Returns the same clean-up, to be called in the ordinary course; either way it runs once. */
export function onShutdown(cleanUp: () => Promise<void>): () => Promise<void> {
  let started: Promise<void> | undefined;
  const once = () => (started ??= cleanUp().finally(() => cleanUps.delete(once)));
  cleanUps.add(once);
  return once;
}

export function isShuttingDown(): boolean {
  return ending !== undefined;
}

async function cleanUpAndExit(status: number): Promise<never> {
  for (let latest; (latest = [...cleanUps].at(-1));) {
    await latest().catch((error: unknown) => console.error(`impuls: while stopping: ${redactedMessage(error)}`));
  }
  process.exit(status);
}

/** Undoes what is still open, the latest first, and exits. The first caller decides the status. */
export function shutDown(status: number): Promise<never> {
  return (ending ??= cleanUpAndExit(status));
}

/** A repeated signal changes nothing: under npm, one Ctrl-C arrives twice. */
export function shutDownOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => void shutDown(isService ? 0 : 128 + constants.signals[signal]));
  }
}

/** For a server, a signal is the proper way to end, and so gives status 0. */
export function runUntilStopped(): Promise<never> {
  isService = true;
  return new Promise(() => {});
}
