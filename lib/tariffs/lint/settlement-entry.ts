import { LINT_RULES } from '../schema/settlement';
import type { LintFinding } from './lint-tariff';

/** The YAML that would settle a finding, for its author to finish. Null for one that needs or takes none. */
export function settlementEntry({ status, rule, at, figures }: LintFinding): string | null {
  if (status !== 'open' || !LINT_RULES.some((each) => each === rule)) return null;
  return `{ rule: ${rule}, at: ${at}, figures: [${figures.join(', ')}], how: … }`;
}
