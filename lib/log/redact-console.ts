import { redactError, redactValue } from './redact';

/** Next prints a page's error to the console whole, with the row or the arguments that a library attached to it. */
export function redactConsole(): void {
  for (const level of ['error', 'warn'] as const) {
    const print = console[level].bind(console);
    console[level] = (...parts: unknown[]) =>
      print(...parts.map((part) => (part instanceof Error ? redactError(part) : redactValue(part))));
  }
}
