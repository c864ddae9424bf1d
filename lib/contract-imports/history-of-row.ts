import type { ContractHistory } from '@/lib/contract-history/history';
import { firstDayOfAddon } from '@/lib/contract-history/holdings';
import { classOfNumber } from '@/lib/numbering/number-class';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import type { TariffVersion } from '@/lib/tariffs/tariff-versions';
import type { ContractRow } from './read-contracts-file';

/** The contract that a row describes, before it has any ids. `classes` are those that the inventory gives numbers. */
export function historyOfRow(
  row: ContractRow,
  { id: tariffVersionId, tariff }: TariffVersion,
  classes?: Map<string, NumberClass>,
): ContractHistory {
  const { signed, start, end, planId, termMonths, access, group, energyUntil, billedUntil } = row;
  const unquoted = { id: 0, quotedMonthly: null, quotedActivation: null };
  return {
    id: 0,
    ref: row.contractRef,
    subscriberId: 0,
    subscriberKind: row.details.kind,
    revision: 1,
    start,
    end,
    billedUntil,
    agreements: [{ id: 0, signed, from: start, tariffVersionId, tariff, planId, termMonths, access, group }],
    addons: row.addons.map(({ id: addonId, quantity }) => {
      const addon = tariff.addons.find(({ id }) => id === addonId);
      return { ...unquoted, addonId, quantity, from: addon ? firstDayOfAddon(addon, start) : start, until: null };
    }),
    numbers: row.numbers.map((number) => ({
      ...unquoted,
      number,
      class: classes?.get(number) ?? classOfNumber(number),
      from: start,
      until: end,
    })),
    guarantees: energyUntil !== null && energyUntil >= signed ? [{ id: 0, from: signed, until: energyUntil }] : [],
    senderIds: [],
    restrictions: [],
    promotions: [],
    purchases: [],
  };
}
