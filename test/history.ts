import { charges } from '@/lib/charges/charges';
import { historyOfRow } from '@/lib/contract-imports/history-of-row';
import { toAmount } from '@/lib/money/money';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';

/** A contract with no database: `row` is as a contracts file gives it, and `changes` are added to its lists. */
export function contract(planId, { kind = 'business', start = '2026-10-01', addons = {}, ...row } = {}, changes = {}) {
  const history = historyOfRow(
    {
      contractRef: 'U1',
      details: { kind },
      planId,
      termMonths: null,
      signed: start,
      start,
      end: null,
      access: null,
      group: null,
      energyUntil: null,
      numbers: [],
      billedUntil: null,
      addons: Object.entries(addons).map(([id, quantity]) => ({ id, quantity })),
      ...row,
    },
    { id: 1, tariff: shippedTariffOfPlan(planId) },
  );
  let id = 100;
  for (const [list, entries] of Object.entries(changes)) {
    const defaults = list === 'agreements' ? history.agreements[0] : { until: null };
    history[list].push(...entries.map((entry) => ({ ...defaults, id: id++, ...entry })));
  }
  return history;
}

/** A month's lines as `[description, net]`. */
export function feesOf(history, month) {
  return charges(history, month).map(({ description, net }) => [description.en, toAmount(net)]);
}
