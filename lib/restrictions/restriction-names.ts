import { BAR_NAMES, STOP_ALL_CALLS } from '@/lib/contract-history/barring';
import type { Restriction, RestrictionKind } from '@/lib/contract-history/history';
import { destinationsText } from '@/lib/numbering/barred-destinations';
import { inBoth, type Text } from '@/lib/text/text';

export const RESTRICTION_NAMES: Record<RestrictionKind, Text> = {
  ...BAR_NAMES,
  default_bar_lifted: { en: "The price list's own bar is off", pl: 'Wyłączenie blokady domyślnej' },
};

/** Its name, with the numbers that it bars if they were chosen. */
export function restrictionText({ kind, destinations = [] }: { kind: RestrictionKind; destinations?: string[] }): Text {
  const name = RESTRICTION_NAMES[kind];
  if (destinations.length === 0) return name;
  return inBoth((locale) => `${name[locale]} (${destinationsText(destinations)[locale]})`);
}

export function stopsAllCalls({ kind }: Pick<Restriction, 'kind'>): boolean {
  return STOP_ALL_CALLS.some((each) => each === kind);
}
