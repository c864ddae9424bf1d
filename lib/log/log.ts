import pino from 'pino';
import { logLevel } from '@/lib/config/environment';
import { redactedMessage, redactValue } from './redact';

function redactArguments([first, ...rest]: unknown[]): unknown[] {
  const fields = first instanceof Error ? { err: first } : first;
  // Without words of its own, pino would take the error's.
  const error = (fields as { err?: unknown } | null | undefined)?.err;
  const words = rest.length === 0 && error ? [redactedMessage(error)] : rest;
  return [fields, ...words].map((each) => redactValue(each));
}

/** JSON lines on standard error, written at once so that a crash loses none. Everything passes through `redactValue`. */
export const log = pino(
  {
    level: logLevel(),
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: (redacted: unknown) => redacted },
    hooks: {
      logMethod(args, write) {
        write.apply(this, redactArguments(args) as typeof args);
      },
    },
  },
  process.stderr,
);
