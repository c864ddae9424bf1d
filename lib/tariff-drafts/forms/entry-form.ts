import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { FieldGroup, Loose } from './field';
import type { PriceRules } from './settle-price';

export const SECTIONS = ['general', 'plans', 'addons', 'numberFees', 'services', 'rates', 'bands'] as const;
export type Section = (typeof SECTIONS)[number];

export function isSection(name: string): name is Section {
  return SECTIONS.some((section) => section === name);
}

export interface EntryAddress {
  section: Section;
  /** Null for a new entry, and for `general`, which is the tariff itself. */
  entryId: string | null;
}

export interface Tidying {
  /** The entry as the form showed it. */
  shown: Loose;
  /** Settles the prices at a path against those that were shown, and gives them a row of the list. */
  prices: (path: string, rules: Omit<PriceRules, 'vatPercent'>, row?: unknown) => Loose[];
  vatPercent: number;
  /** The row of the list for what has none. */
  row: string;
}

/** How one kind of entry is edited. */
export interface EntryForm {
  groups: FieldGroup[];
  /** What a new entry starts as. */
  blank: Loose;
  /** Reshapes an entry for its fields. */
  show?: (entry: Loose) => Loose;
  /** Undoes `show`, and completes what was typed. */
  tidy?: (typed: Loose, tidying: Tidying) => Loose;
}

export type FormMaker = (tariff: Tariff) => EntryForm;
