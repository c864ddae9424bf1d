import type { Check } from './check';
import { balancesReconcile } from './check-balances';
import { nothingBilledTwice } from './check-billed-once';
import { billedUsageMatchesRating } from './check-billed-usage';
import { documentsAddUp } from './check-documents';
import { importsAddUp } from './check-imports';
import { numbersAreGapless } from './check-numbers';
import { statementsAreBooked } from './check-statement-imports';
import { usageMatchesCalls } from './check-usage';

/** In the order of the report. */
export const CHECKS: Check[] = [
  importsAddUp,
  usageMatchesCalls,
  billedUsageMatchesRating,
  nothingBilledTwice,
  numbersAreGapless,
  documentsAddUp,
  statementsAreBooked,
  balancesReconcile,
];
