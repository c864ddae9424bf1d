import type { Text } from '@/lib/text/text';
import { checkTariff } from '../checks/check-tariff';
import type { Finding } from '../checks/finding';
import type { Locate } from '../parse-tariff';
import type { Settlement } from '../schema/settlement';
import type { Tariff } from '../schema/tariff';
import type { Inconsistency } from './inconsistency';
import { lintBands } from './lint-bands';
import { lintCountries } from './lint-countries';
import { lintDestinations } from './lint-destinations';
import { lintGross } from './lint-gross';
import { lintReliefs } from './lint-reliefs';
import { lintTerms } from './lint-terms';

export const LINT_STATUSES = ['error', 'open', 'settled'] as const;

export interface LintFinding {
  /** A tariff with an `error` cannot be used. One with an `open` inconsistency is billed as it is written. */
  status: (typeof LINT_STATUSES)[number];
  rule: string;
  /** With `rule` and `figures`, what a settlement must name. Of an error, the field. */
  at: string;
  figures: string[];
  subject: Text | null;
  /** In the printed list. */
  row: string | null;
  /** `file:line:column`, when the tariff was read from a file. */
  place: string | null;
  text: Text;
  settlement: Text | null;
}

const RULES = [lintGross, lintDestinations, lintBands, lintReliefs, lintTerms, lintCountries];

const LAPSED = {
  pl: 'To rozstrzygnięcie nie pasuje do żadnej niespójności. Usuń je albo popraw w nim kwoty.',
  en: 'This settlement matches no finding. Remove it, or bring its figures up to date.',
};

const keyOf = ({ rule, at, figures }: Omit<Settlement, 'how'>) => JSON.stringify([rule, at, figures]);

export function errorFinding(rule: string, at: string, text: Text, place: string | null): LintFinding {
  return { status: 'error', rule, at, figures: [], subject: null, row: null, place, text, settlement: null };
}

/** Errors first, then open inconsistencies, then settled ones. Needs no database. */
export function lintTariff(tariff: Tariff, locate?: Locate): LintFinding[] {
  const placeOf = (finding: Finding) => locate?.(finding).place ?? null;
  const errors = checkTariff(tariff).map((error) =>
    errorFinding(error.code, error.path.join('.'), error.text, placeOf(error)),
  );

  // A price that serves several kinds of contract is found once for each.
  const found = new Map<string, Inconsistency>();
  for (const lint of RULES) for (const each of lint(tariff)) found.set(keyOf(each), found.get(keyOf(each)) ?? each);
  const settlements = new Map(tariff.settled.map((each) => [keyOf(each), each.how]));
  const inconsistencies = [...found].map(([key, { path, settledBy, ...finding }]): LintFinding => {
    const settlement = settlements.get(key) ?? settledBy ?? null;
    const place = placeOf({ path, code: finding.rule, text: finding.text });
    return { status: settlement ? 'settled' : 'open', ...finding, place, settlement };
  });

  const lapsed = tariff.settled.flatMap((settlement, index): LintFinding[] => {
    if (found.has(keyOf(settlement))) return [];
    const rule = 'settlement-unused';
    const place = placeOf({ path: ['settled', index], code: rule, text: LAPSED });
    const { at, figures, how } = settlement;
    return [{ status: 'open', rule, at, figures, subject: null, row: null, place, text: LAPSED, settlement: how }];
  });

  const all = [...errors, ...inconsistencies, ...lapsed];
  return LINT_STATUSES.flatMap((status) => all.filter((finding) => finding.status === status));
}
