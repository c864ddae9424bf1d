import type { Text } from './text';

export interface Problem {
  /** Stable and kebab-case, for tests and programs. */
  code: string;
  text: Text;
  /** The form field or file column at fault. */
  field?: string;
  /** Where in a file, such as `contracts.csv:12`. */
  place?: string;
}

export function describeProblem({ place, field, text }: Problem, locale: keyof Text = 'en'): string {
  return [place, field, text[locale]].filter(Boolean).join(': ');
}

/** An expected "no". Its words are safe to show; any other error is a fault and is only logged. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => describeProblem(problem)).join('\n'));
  }
}

/** By name, since Next bundles this class once for each of its layers. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

/** For a `catch` that expects a refusal. A fault is thrown on. */
export function problemsOf(error: unknown): Problem[] {
  if (isRefusal(error)) return error.problems;
  throw error;
}

export function refuse(code: string, text: Text, field?: string): never {
  throw new Refusal([{ code, text, field }]);
}

export function refuseIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new Refusal(problems);
}
