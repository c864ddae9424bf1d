import type { Basis } from '@/lib/money/money';
import type { Category } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Allowance, BundleUse } from './bundles';
import type { CompiledRate } from './compile-rate';
import type { Destination } from './destination';
import type { Step } from './split-into-units';

/** What prices a contract's calls on a given day. */
export interface RatingTerms {
  tariff: Tariff;
  planId: string;
  allowances: Allowance[];
}

interface Working {
  destination: Destination | null;
  bundleUses: BundleUse[];
}

export interface Rated extends Working {
  status: 'rated';
  /** In grosze. */
  charge: number;
  basis: Basis;
  category: Category;
  /** Null when the call was not answered, or bundles paid for a call that the list does not price. */
  rate: CompiledRate | null;
  setupTicks: number;
  steps: Step[];
}

export interface Unrated extends Working {
  status: 'unrated';
  reason: 'not-a-number' | 'no-rate' | 'no-rate-beyond-bundle';
}

export type Rating = Rated | Unrated;
