import { type Problem, problemsOf } from '@/lib/text/refusal';
import { examineTariff } from '../parse-tariff';
import type { Tariff } from '../schema/tariff';
import { errorFinding, type LintFinding, lintTariff } from './lint-tariff';

export interface LintResult {
  /** Null when the text could not be read as a tariff at all. */
  tariff: Tariff | null;
  findings: LintFinding[];
}

function unread(problems: Problem[]): LintResult {
  const findings = problems.map(({ code, field = '', text, place = null }) => errorFinding(code, field, text, place));
  return { tariff: null, findings };
}

/** Lints a tariff's text. What would refuse it, a file that cannot be opened included, is among the findings. */
export function lintSource(open: () => Parameters<typeof examineTariff>): LintResult {
  try {
    const { tariff, problems, locate } = examineTariff(...open());
    return tariff ? { tariff, findings: lintTariff(tariff, locate) } : unread(problems);
  } catch (error) {
    return unread(problemsOf(error));
  }
}
