import { joined, type Text } from '@/lib/text/text';
import type { Path } from '../checks/finding';
import type { Fee, FeePrice, Term } from '../schema/fields';
import type { Rate } from '../schema/rates';
import type { Tariff } from '../schema/tariff';
import type { Entry } from './inconsistency';

export type FeeEntry = Omit<Entry, 'row'> & { prices: FeePrice[]; access: string[] };
export type PrintedPrice = Entry & Pick<FeePrice, 'net' | 'gross' | 'printedNet'>;
type Conditions = Pick<FeePrice, 'term' | 'access' | 'inPackage' | 'group'>;

const FEE_NAMES = {
  monthly: { pl: 'opłata miesięczna', en: 'monthly fee' },
  activation: { pl: 'aktywacja', en: 'activation' },
  price: { pl: 'opłata jednorazowa', en: 'one-off fee' },
};

const nameIn = (named: { id: string; name: Text }[], id: string | undefined) =>
  named.find((each) => each.id === id)?.name;

export function termName(term: Term): Text {
  return term === 'indefinite'
    ? { pl: 'czas nieokreślony', en: 'indefinite term' }
    : { pl: `${term} mies.`, en: `${term} months` };
}

/** One price among those of a fee or a table. */
export function withConditions(
  tariff: Tariff,
  { at, subject }: Pick<Entry, 'at' | 'subject'>,
  { term, access, inPackage, group }: Conditions,
): Pick<Entry, 'at' | 'subject'> {
  const packageKey = inPackage === undefined ? undefined : inPackage ? 'in-package' : 'outside-package';
  const packageName = inPackage
    ? { pl: 'w pakiecie', en: 'in the package' }
    : { pl: 'poza pakietem', en: 'outside the package' };
  return {
    at: [at, access, term, packageKey, group].filter(Boolean).join('/'),
    subject: joined([
      subject,
      nameIn(tariff.access, access),
      term === undefined ? undefined : termName(term),
      packageKey && packageName,
      nameIn(tariff.groups, group),
    ]),
  };
}

export function feePriceEntry(tariff: Tariff, fee: FeeEntry, price: FeePrice): Entry {
  return { ...withConditions(tariff, fee, price), path: [...fee.path, fee.prices.indexOf(price)], row: price.row };
}

export function rateEntry({ id, name, row }: Rate, index: number): Entry {
  return { at: `rates/${id}`, subject: name, path: ['rates', index], row };
}

type Priced = { name: Text; access?: string[] } & Partial<Record<keyof typeof FEE_NAMES, Fee>>;

function* feesOfItem(at: string, path: Path, item: Priced): Generator<FeeEntry> {
  for (const kind of ['monthly', 'activation', 'price'] as const) {
    const prices = item[kind];
    if (!Array.isArray(prices)) continue;
    const subject = joined([item.name, FEE_NAMES[kind]]);
    yield { at: `${at}/${kind}`, subject, path: [...path, kind], prices, access: item.access ?? [] };
  }
}

export function* feesOf(tariff: Tariff): Generator<FeeEntry> {
  for (const section of ['plans', 'addons', 'numberFees', 'services'] as const) {
    for (const [index, item] of tariff[section].entries()) {
      yield* feesOfItem(`${section}/${item.id}`, [section, index], item);
    }
  }
  if (tariff.senderIds) yield* feesOfItem('senderIds', ['senderIds'], tariff.senderIds);
  for (const [index, { id, name, activationPer }] of tariff.plans.entries()) {
    if (!activationPer) continue;
    const subject = joined([name, FEE_NAMES.activation, nameIn(tariff.addons, activationPer.addon)]);
    const path = ['plans', index, 'activationPer', 'prices'];
    yield { at: `plans/${id}/activationPer`, subject, path, prices: activationPer.prices, access: [] };
  }
}

function* ratePrices(tariff: Tariff, rate: Rate, { at, subject, path }: Entry): Generator<PrintedPrice> {
  for (const [index, price] of rate.prices.entries()) {
    const names = [
      ...price.plans.map((id) => nameIn(tariff.plans, id)),
      ...price.bands.map((id) => nameIn(tariff.bands, id)),
    ];
    yield {
      ...price,
      at: [at, ...price.plans, ...price.bands].join('/'),
      subject: joined([subject, ...names]),
      path: [...path, 'prices', index],
      row: price.row ?? rate.row,
    };
  }
  if (!rate.setup) return;
  const setUp = joined([subject, { pl: 'opłata za inicjację', en: 'set-up fee' }]);
  yield { ...rate.setup, at: `${at}/setup`, subject: setUp, path: [...path, 'setup'] };
}

/** Every pair of net and gross, wherever it stands. */
export function* printedPricesOf(tariff: Tariff): Generator<PrintedPrice> {
  for (const fee of feesOf(tariff)) {
    for (const price of fee.prices) yield { ...price, ...feePriceEntry(tariff, fee, price) };
  }
  for (const [index, rate] of tariff.rates.entries()) yield* ratePrices(tariff, rate, rateEntry(rate, index));
  for (const [index, { access, perNumber, row }] of tariff.suspension.entries()) {
    const suspension = { at: 'suspension', subject: { pl: 'Zawieszenie usługi', en: 'Suspension' } };
    const path = ['suspension', index, 'perNumber'];
    if (perNumber) yield { ...perNumber, ...withConditions(tariff, suspension, { access }), path, row };
  }
  const { termination } = tariff.rules;
  if (termination.kind !== 'flat') return;
  const subject = { pl: 'Opłata za wcześniejsze rozwiązanie umowy', en: 'Early-termination charge' };
  yield { ...termination, at: 'termination', subject, path: ['rules', 'termination'] };
}
