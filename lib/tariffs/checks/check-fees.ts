import { bestPrices, isSoldWith, type Variant, variantsOf } from '../fee-price';
import type { Fee } from '../schema/fields';
import type { Tariff } from '../schema/tariff';
import { type Finding, type Path, repeatedIds, unknownIds, withPaths } from './finding';

function describe({ term, access, inPackage, group }: Variant): string {
  const conditions = [
    `term: ${term}`,
    access && `access: ${access}`,
    inPackage && 'inPackage',
    group && `group: ${group}`,
  ];
  return conditions.filter(Boolean).join(', ');
}

function* checkFee(tariff: Tariff, path: Path, fee: Fee | undefined, access: string[] = []): Generator<Finding> {
  if (fee === undefined || fee === 'quoted' || fee.length === 0) return;
  for (const [index, price] of fee.entries()) {
    yield* unknownIds([...path, index, 'term'], [price.term], ['indefinite', ...tariff.terms]);
    yield* unknownIds([...path, index, 'access'], [price.access], tariff.access);
    yield* unknownIds([...path, index, 'group'], [price.group], tariff.groups);
  }
  for (const variant of variantsOf(tariff).filter((each) => isSoldWith({ access }, each.access))) {
    const found = bestPrices(fee, variant).length;
    const which = describe(variant);
    if (found === 0)
      yield { path, code: 'fee-missing', text: { en: `no price for ${which}`, pl: `brak ceny dla ${which}` } };
    if (found > 1)
      yield { path, code: 'fee-twice', text: { en: `two prices for ${which}`, pl: `dwie ceny dla ${which}` } };
  }
}

function* checkTermination(tariff: Tariff): Generator<Finding> {
  const rule = tariff.rules.termination;
  if (rule.kind !== 'per-month-left') return;
  const path = ['rules', 'termination', 'amounts'];
  for (const [index, row] of rule.amounts.entries())
    yield* unknownIds([...path, index, 'plan'], [row.plan], tariff.plans);
  const variants = variantsOf(tariff).filter(({ term }) => term !== 'indefinite');
  for (const plan of tariff.plans) {
    const missing = variants.find(
      ({ term, inPackage }) =>
        !rule.amounts.some(
          (row) => row.plan === plan.id && row.term === term && (row.inPackage ?? inPackage) === inPackage,
        ),
    );
    if (!missing) continue;
    const which = `${plan.id}, ${describe(missing)}`;
    yield { path, code: 'fee-missing', text: { en: `no amount for ${which}`, pl: `brak kwoty dla ${which}` } };
  }
}

/** Every contract that can be signed must find exactly one price for all that it can hold. */
export function* checkFees(tariff: Tariff): Generator<Finding> {
  const plans = withPaths('plans', tariff.plans);
  const addons = withPaths('addons', tariff.addons);
  const items = [...addons, ...withPaths('numberFees', tariff.numberFees)];
  const services = withPaths('services', tariff.services);
  if (plans.length === 0) {
    const text = { en: 'a tariff needs at least one plan', pl: 'cennik musi mieć co najmniej jeden plan' };
    yield { path: ['plans'], code: 'plan-missing', text };
  }
  for (const section of [plans, items, services]) yield* repeatedIds(section);

  for (const { path, monthly, activation, activationPer, includes } of plans) {
    yield* checkFee(tariff, [...path, 'monthly'], monthly);
    yield* checkFee(tariff, [...path, 'activation'], activation);
    yield* checkFee(tariff, [...path, 'activationPer', 'prices'], activationPer?.prices);
    yield* unknownIds([...path, 'activationPer', 'addon'], [activationPer?.addon], addons);
    yield* unknownIds([...path, 'includes'], Object.keys(includes), items);
  }
  for (const { path, monthly, activation, access } of items) {
    yield* unknownIds([...path, 'access'], access, tariff.access);
    yield* checkFee(tariff, [...path, 'monthly'], monthly, access);
    yield* checkFee(tariff, [...path, 'activation'], activation, access);
  }
  for (const { path, provides, excludes, chargedPer } of addons) {
    yield* unknownIds(path, [...Object.keys(provides), ...excludes, chargedPer?.addon], addons);
  }
  for (const { path, price } of services) yield* checkFee(tariff, [...path, 'price'], price);
  for (const { path, access } of withPaths('suspension', tariff.suspension)) {
    yield* unknownIds([...path, 'access'], [access], tariff.access);
  }
  yield* checkFee(tariff, ['senderIds', 'monthly'], tariff.senderIds?.monthly);
  yield* checkFee(tariff, ['senderIds', 'activation'], tariff.senderIds?.activation);
  yield* checkTermination(tariff);
}
