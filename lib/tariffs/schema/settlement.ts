import { z } from 'zod';
import { line, listOf, name } from './fields';

export const LINT_RULES = [
  'gross-mismatch',
  'priced-twice',
  'band-hours',
  'relief-mismatch',
  'term-dearer',
  'package-dearer',
  'countries-missing',
] as const;
export type LintRule = (typeof LINT_RULES)[number];

/** How an inconsistency of the price list was settled. It names the figures, and so lapses when they change. */
export const settlement = z.strictObject({ rule: z.enum(LINT_RULES), at: line, figures: listOf(line), how: name });
export type Settlement = z.output<typeof settlement>;
