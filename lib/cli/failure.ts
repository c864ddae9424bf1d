import { inspect } from 'node:util';
import { redactedMessage, redactError } from '@/lib/log/redact';
import { describeProblem, isRefusal } from '@/lib/text/refusal';

const LOST_CONNECTION =
  /Connection terminated|terminating connection|closed the connection|connection error|ECONNRESET/i;

/** What the person at the terminal reads when a command throws. */
export function describeFailure(error: unknown): string {
  if (isRefusal(error)) return error.problems.map((problem) => describeProblem(problem)).join('\n');
  if (process.env.IMPULS_LOG === 'debug') return inspect(redactError(error));
  const message = error instanceof Error ? error.message.trim() : String(error);
  if (LOST_CONNECTION.test(message)) {
    return 'impuls: the connection to the database was lost, and unfinished work was undone. Run the command again.';
  }
  // A file's path is the user's own, and may look like a number or a token.
  const isOfFile = error instanceof Error && 'syscall' in error && 'path' in error;
  return `impuls: ${isOfFile ? message : redactedMessage(error)}\nSet IMPULS_LOG=debug to see where it failed.`;
}
