import { lintTariff } from '@/lib/tariffs/lint/lint-tariff';
import type { Fee, FeePrice } from '@/lib/tariffs/schema/fields';
import type { Tariff } from '@/lib/tariffs/schema/tariff';

/** Without the prices of terms and plans that the tariff no longer has, and what plans included of removed add-ons. */
export function dropOrphans(tariff: Tariff): Tariff {
  const hasTerm = ({ term }: Pick<FeePrice, 'term'>) =>
    term === undefined || term === 'indefinite' || tariff.terms.includes(term);
  const hasPlan = (id: string) => tariff.plans.some((plan) => plan.id === id);
  const hasItem = (id: string) => [...tariff.addons, ...tariff.numberFees].some((item) => item.id === id);
  // A fee with no prices is no charge, so one that would lose them all is left for the check to report.
  const prices = (all: FeePrice[]) => (all.some(hasTerm) ? all.filter(hasTerm) : all);
  const fee = (all: Fee) => (all === 'quoted' ? all : prices(all));
  const recurring = <Item extends { monthly: Fee; activation: Fee }>(item: Item) => ({
    ...item,
    monthly: fee(item.monthly),
    activation: fee(item.activation),
  });
  const rule = tariff.rules.termination;
  const isOffered = (row: { plan: string; term: number }) => hasPlan(row.plan) && hasTerm(row);
  const termination =
    rule.kind === 'per-month-left' && rule.amounts.some(isOffered)
      ? { ...rule, amounts: rule.amounts.filter(isOffered), reliefs: rule.reliefs.filter(isOffered) }
      : rule;
  const rates = tariff.rates.map((rate) => ({
    ...rate,
    overrides: rate.overrides.filter((id) => tariff.rates.some((other) => other.id === id)),
    prices: rate.prices
      .filter(({ plans }) => plans.length === 0 || plans.some(hasPlan))
      .map((price) => ({ ...price, plans: price.plans.filter(hasPlan) })),
  }));
  return {
    ...tariff,
    rules: { ...tariff.rules, termination },
    plans: tariff.plans.map((plan) => ({
      ...recurring(plan),
      monthly: prices(plan.monthly),
      activationPer: plan.activationPer && { ...plan.activationPer, prices: prices(plan.activationPer.prices) },
      includes: Object.fromEntries(Object.entries(plan.includes).filter(([id]) => hasItem(id))),
    })),
    addons: tariff.addons.map(recurring),
    numberFees: tariff.numberFees.map(recurring),
    senderIds: tariff.senderIds && recurring(tariff.senderIds),
    services: tariff.services.map((service) => ({ ...service, price: fee(service.price) })),
    rates: rates.filter((rate) => rate.prices.length > 0),
  };
}

/** Without the settlements of figures that have since been changed. An error may hide a finding, so it keeps them all. */
export function dropLapsed(tariff: Tariff): Tariff {
  const findings = tariff.settled.length > 0 ? lintTariff(tariff) : [];
  if (findings.some(({ status }) => status === 'error')) return tariff;
  const lapsed = findings.filter(({ rule }) => rule === 'settlement-unused').map(({ settlement }) => settlement);
  return { ...tariff, settled: tariff.settled.filter(({ how }) => !lapsed.includes(how)) };
}
