import type { Plan } from '@/lib/tariffs/schema/offer';
import type { Bundle } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Text } from '@/lib/text/text';
import type { Call } from './call';
import { countriesOf, type Destination } from './destination';

/** A bundle that a contract has. Sizes and uses are seconds, or parts of messages. */
export interface Allowance {
  key: string;
  name: Text;
  bundle: Bundle;
  /** Infinity when unlimited. */
  size: number;
}

/** How much of each allowance, by key, the month's earlier calls took. */
export type Used = Record<string, number>;

export interface BundleUse {
  allowance: Allowance;
  taken: number;
}

/** In the order of use: what is unlimited, as a freed call uses up nothing; the plan's own; then packs. */
export function allowancesOf(tariff: Tariff, plan: Plan, addons: ReadonlyMap<string, number>): Allowance[] {
  const sources = [
    { key: `plan:${plan.id}`, item: plan, quantity: 1 },
    ...tariff.addons.map((item) => ({ key: `included:${item.id}`, item, quantity: plan.includes[item.id] ?? 0 })),
    ...tariff.addons.map((item) => ({ key: `addon:${item.id}`, item, quantity: addons.get(item.id) ?? 0 })),
  ];
  return sources
    .flatMap(({ key, item: { name, bundle }, quantity }) => {
      if (!bundle || quantity === 0) return [];
      const size =
        bundle.size === 'unlimited' ? Infinity : bundle.size * quantity * (bundle.service === 'call' ? 60 : 1);
      return [{ key, name, bundle, size }];
    })
    .sort((a, b) => Number(b.size === Infinity) - Number(a.size === Infinity));
}

function isCovered(tariff: Tariff, bundle: Bundle, { kind, abroad }: Destination): boolean {
  if (!abroad) return bundle.to.some((each) => each === kind);
  if (abroad.line === 'premium') return false;
  const listed = abroad.line === 'mobile' ? bundle.mobileCountries : bundle.countries;
  return listed.length > 0 && countriesOf(tariff, abroad).some((country) => listed.includes(country));
}

/** Takes what it can for the call, and adds that to `used`. */
export function drawOnBundles(
  { tariff, allowances }: { tariff: Tariff; allowances: Allowance[] },
  call: Call,
  destination: Destination,
  used: Used,
): BundleUse[] {
  const unit = call.service === 'call' ? tariff.rules.calls.bundleUnit : 1;
  let wanted = Math.ceil(call.quantity / unit) * unit;
  const uses: BundleUse[] = [];
  for (const allowance of allowances) {
    const spent = used[allowance.key] ?? 0;
    const taken = Math.min(wanted, allowance.size - spent);
    if (taken <= 0 || allowance.bundle.service !== call.service) continue;
    if (!isCovered(tariff, allowance.bundle, destination)) continue;
    used[allowance.key] = spent + taken;
    wanted -= taken;
    uses.push({ allowance, taken });
  }
  return uses;
}
