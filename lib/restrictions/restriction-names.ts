import { BAR_NAMES, STOP_ALL_CALLS } from '@/lib/contract-history/barring';
import type { Restriction, RestrictionKind } from '@/lib/contract-history/history';
import type { Text } from '@/lib/text/text';

export const RESTRICTION_NAMES: Record<RestrictionKind, Text> = {
  ...BAR_NAMES,
  default_bar_lifted: { en: "The price list's own bar is off", pl: 'Wyłączenie blokady domyślnej' },
};

export function stopsAllCalls({ kind }: Pick<Restriction, 'kind'>): boolean {
  return STOP_ALL_CALLS.some((each) => each === kind);
}
