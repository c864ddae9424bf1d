import { addDays, addMonths, type IsoDate } from '@/lib/calendar/dates';
import { csvLine } from '@/lib/files/write-csv';
import { isSoldWith } from '@/lib/tariffs/fee-price';
import type { Addon } from '@/lib/tariffs/schema/offer';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import { madeUpSubscriber } from './people';
import type { Random } from './random';

export type DemoContract = ReturnType<typeof madeUpContract> & {
  /** A scene that ends or blocks the contract sets this, and its made-up calls stop there. */
  lastCallOn?: IsoDate;
};

/** Paid, modest, and free of conditions. */
function isPlain({ monthly, activation, excludes, chargedPer }: Addon): boolean {
  const isModest = monthly !== 'quoted' && monthly.some(({ net }) => /^[1-9]\d?\./.test(net));
  return isModest && activation !== 'quoted' && excludes.length === 0 && !chargedPer;
}

function madeUpContract(random: Random, index: number, tariff: Tariff, since: IsoDate, today: IsoDate) {
  const serial = String(index + 1).padStart(4, '0');
  const kind =
    tariff.customers === 'consumer' || (tariff.terms.length === 1 && random.chance(0.5)) ? 'consumer' : 'business';
  const { area, ...details } = madeUpSubscriber(random, kind, `A${serial}`);
  const plan = random.pick(tariff.plans);
  const term = random.pick(tariff.terms);
  const access = tariff.access.length > 0 ? random.pick(tariff.access) : undefined;
  // Most came over from the operator's old system; the rest have signed since.
  const isNew = random.chance(0.15);
  const start = isNew ? addDays(today, -random.between(0, 85)) : addDays(since, -random.between(1, 800));
  const offered = tariff.addons.filter(
    (addon) => isPlain(addon) && isSoldWith(addon, access?.id ?? null) && !plan.includes[addon.id],
  );
  const numberCount = access?.maxNumbers ?? random.between(1, kind === 'business' ? 5 : 2);
  return {
    subscriber: `A${serial}`,
    ...details,
    contract: `U${serial}`,
    plan: plan.id,
    term: String(term),
    signed: addDays(start, -random.between(0, 5)),
    start,
    access: access?.id ?? null,
    energy_until:
      tariff.package && term !== 'indefinite' && random.chance(0.5) ? addDays(addMonths(start, 36), -1) : null,
    numbers: Array.from({ length: numberCount }, (_, each) => `${area}${3_000_000 + index * 10 + each}`),
    addons: offered.filter(() => random.chance(1.5 / offered.length)).map(({ id }) => id),
    billed_until: isNew ? null : addDays(since, -1),
  };
}

/** Spread over all the shipped price lists. Impuls bills them from `since`, a first of the month. */
export function madeUpContracts(random: Random, count: number, since: IsoDate, today: IsoDate): DemoContract[] {
  const tariffs = shippedTariffs();
  return Array.from({ length: count }, (_, index) =>
    madeUpContract(random, index, tariffs[index % tariffs.length] as Tariff, since, today),
  );
}

export function contractsFile(contracts: DemoContract[]): string {
  const rows = contracts.map((contract) =>
    Object.values(contract).map((value) => (Array.isArray(value) ? value.join(' ') : value)),
  );
  return [Object.keys(contracts[0] ?? {}), ...rows].map(csvLine).join('');
}
