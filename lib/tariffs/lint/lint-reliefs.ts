import { type Basis, BASIS_NAMES, type Money, money, toAmount } from '@/lib/money/money';
import { bestPrices, type Variant, variantsOf } from '../fee-price';
import type { FeePrice } from '../schema/fields';
import type { Plan } from '../schema/offer';
import type { Tariff } from '../schema/tariff';
import { withConditions } from './entries';
import { printedVatPercent } from './lint-gross';
import { type Inconsistency, shown } from './inconsistency';

type Rule = Extract<Tariff['rules']['termination'], { kind: 'per-month-left' }>;
type TableRow = Rule['amounts'][number];

/** Each of two net fees that were worked out from gross may be half a grosz out, before VAT. */
const ROUNDING_A_MONTH = money('0.0125');

const fits = (row: TableRow, { term, inPackage }: Pick<Variant, 'term' | 'inPackage'>) =>
  row.term === term && (row.inPackage ?? inPackage) === inPackage;

/** What the term saves each month, by every figure that the list gives for the two fees. */
function savingsOf(indefinite: FeePrice, fixed: FeePrice, basis: Basis, vatPercent: number) {
  const nets = [
    money(indefinite.net).minus(fixed.net),
    money(indefinite.printedNet ?? indefinite.net).minus(fixed.printedNet ?? fixed.net),
  ];
  if (basis === 'net') return nets.map((saving) => ({ saving, from: basis, isExact: true }));
  const gross = indefinite.gross && fixed.gross ? [money(indefinite.gross).minus(fixed.gross)] : [];
  return [
    ...gross.map((saving) => ({ saving, from: basis, isExact: true })),
    ...nets.map((net) => ({ saving: net.times(100 + vatPercent).div(100), from: 'net' as const, isExact: false })),
  ];
}

function disagreementWithFees(plan: Plan, variant: Variant, monthly: Money, basis: Basis, vatPercent: number) {
  const [indefinite] = bestPrices(plan.monthly, { ...variant, term: 'indefinite', inPackage: false });
  const [fixed] = bestPrices(plan.monthly, variant);
  if (!indefinite || !fixed) return undefined;
  return savingsOf(indefinite, fixed, basis, vatPercent).find(({ saving, isExact }) =>
    isExact ? !saving.eq(monthly) : saving.minus(monthly).abs().gt(ROUNDING_A_MONTH),
  );
}

function entryOf(tariff: Tariff, table: 'reliefs' | 'amounts', index: number, row: TableRow, access?: string) {
  const plan = tariff.plans.find(({ id }) => id === row.plan)?.name ?? { pl: row.plan, en: row.plan };
  const subject =
    table === 'reliefs'
      ? { pl: `${plan.pl}, ulga`, en: `${plan.en}, relief` }
      : { pl: `${plan.pl}, opłata wyrównawcza`, en: `${plan.en}, early-termination charge` };
  return {
    rule: 'relief-mismatch' as const,
    ...withConditions(tariff, { at: `${table}/${row.plan}`, subject }, { ...row, access }),
    path: ['rules', 'termination', table, index],
    row: row.row,
  };
}

/** The relief of the whole term is checked where the list states it, and otherwise the charge for a month. */
function* lintAgainstFees(tariff: Tariff, rule: Rule): Generator<Inconsistency> {
  const vatPercent = printedVatPercent(tariff);
  const basis = BASIS_NAMES[rule.basis];
  for (const plan of tariff.plans) {
    for (const variant of variantsOf(tariff).filter(({ group }) => group === null)) {
      const isOfVariant = (row: TableRow) => row.plan === plan.id && fits(row, variant);
      const table = rule.reliefs.some(isOfVariant) ? 'reliefs' : 'amounts';
      const row = rule[table].find(isOfVariant);
      if (!row) continue;
      const months = table === 'reliefs' ? row.term : 1;
      const found = disagreementWithFees(plan, variant, money(row.amount).div(months), rule.basis, vatPercent);
      if (!found) continue;
      const expected = toAmount(found.saving.times(months));
      const [stated, follows, from] = [shown(row.amount), shown(expected), BASIS_NAMES[found.from]];
      const text = {
        pl: `Tabela podaje ${stated.pl} ${basis.pl}, a z abonamentów ${from.pl} wynika ${follows.pl}.`,
        en: `The table states ${stated.en} ${basis.en}, but the ${from.en} fees give ${follows.en}.`,
      };
      const entry = entryOf(tariff, table, rule[table].indexOf(row), row, variant.access ?? undefined);
      yield { ...entry, figures: [row.amount, expected], text };
    }
  }
}

function* lintAgainstReliefs(tariff: Tariff, rule: Rule): Generator<Inconsistency> {
  for (const [index, row] of rule.amounts.entries()) {
    const sides = row.inPackage === undefined ? [false, true] : [row.inPackage];
    for (const relief of rule.reliefs) {
      if (relief.plan !== row.plan || !sides.some((inPackage) => fits(relief, { ...row, inPackage }))) continue;
      const expected = toAmount(money(relief.amount).div(row.term));
      if (money(expected).eq(row.amount)) continue;
      const [stated, whole, follows] = [shown(row.amount), shown(relief.amount), shown(expected)];
      const text = {
        pl: `Opłata za miesiąc to ${stated.pl}, a ulga ${whole.pl} rozłożona na ${row.term} mies. daje ${follows.pl}.`,
        en: `The charge for a month is ${stated.en}, but the relief of ${whole.en} over ${row.term} months gives ${follows.en}.`,
      };
      yield { ...entryOf(tariff, 'amounts', index, row), figures: [row.amount, expected], text };
    }
  }
}

export function* lintReliefs(tariff: Tariff): Generator<Inconsistency> {
  const rule = tariff.rules.termination;
  if (rule.kind !== 'per-month-left') return;
  yield* lintAgainstFees(tariff, rule);
  yield* lintAgainstReliefs(tariff, rule);
}
