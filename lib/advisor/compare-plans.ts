import { setImmediate as nextTurn } from 'node:timers/promises';
import type { IsoDate } from '@/lib/calendar/dates';
import { oneOffFeesOf } from '@/lib/charges/one-off-fees';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { groupBy } from '@/lib/collections/group-by';
import { type Agreement, agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { addonsOn } from '@/lib/contract-history/holdings';
import { type Money, sum, ZERO } from '@/lib/money/money';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { Addon } from '@/lib/tariffs/schema/offer';
import type { TariffVersion } from '@/lib/tariffs/tariff-versions';
import type { Text } from '@/lib/text/text';
import { type Candidate, candidatesFor, isAllowed, withAddon } from './candidates';
import { type MonthlyCost, priceOffer, type Traffic } from './price-offer';

export interface Offer extends MonthlyCost, Pick<Agreement, 'planId' | 'termMonths'> {
  plan: Text;
  packs: Text[];
  lacks: Text[];
  /** The choice of packs that prices the most calls on this plan, and of those the cheapest. */
  isBestOfPlan: boolean;
  /** Net, once: nothing for an annex on the same list; else the charge for leaving and the new activation. */
  switching: Money;
}

type Priced = { history: ContractHistory; cost: MonthlyCost };

const isBetter = (one: MonthlyCost, other: MonthlyCost) =>
  one.unpriced === other.unpriced ? one.total.lt(other.total) : one.unpriced < other.unpriced;

/** Packs that cover the same calls are alternatives; those that cover different calls can be chosen apart. */
function packFamilies(addons: Addon[]): Addon[][] {
  const packs = addons.filter(({ bundle }) => bundle);
  return [...groupBy(packs, ({ bundle }) => JSON.stringify({ ...bundle, size: null })).values()];
}

/** The plan alone, with each pack that the calls would draw on, and with the best pack of each family together. */
async function withPacks(
  bare: ContractHistory,
  today: IsoDate,
  traffic: Traffic,
): Promise<{ all: Priced[]; best: Priced }> {
  const price = async (history: ContractHistory) => {
    // The server answers others between offers.
    await nextTurn();
    return { history, cost: priceOffer(history, today, traffic) };
  };
  const alone = await price(bare);
  const all = [alone];
  const chosen: { pack: Addon; priced: Priced }[] = [];
  for (const family of packFamilies(bare.agreements[0].tariff.addons)) {
    let best: (typeof chosen)[number] | undefined;
    for (const pack of family.filter((each) => isAllowed(withAddon(bare, each)))) {
      const priced = await price(withAddon(bare, pack));
      if (!priced.cost.drawnOn.has(`addon:${pack.id}`)) break;
      all.push(priced);
      if (isBetter(priced.cost, (best?.priced ?? alone).cost)) best = { pack, priced };
    }
    if (best) chosen.push(best);
  }
  if (chosen.length < 2) return { all, best: chosen[0]?.priced ?? alone };
  const together = await price(chosen.reduce((history, { pack }) => withAddon(history, pack), bare));
  return { all: [...all, together], best: together };
}

function switchingCost(present: ContractHistory, today: IsoDate, next: ContractHistory): Money {
  if (agreementOn(present, today).tariff.id === next.agreements[0].tariff.id) return ZERO;
  const { amount, basis } = quoteTermination(present, today);
  return sum(oneOffFeesOf(next).map(({ net }) => net)).plus(withVat(amount, basis, vatPercentOn(today)).net);
}

function toOffer(
  { history, cost }: Priced,
  today: IsoDate,
  rest: Pick<Offer, 'lacks' | 'isBestOfPlan' | 'switching'>,
): Offer {
  const { tariff, planId, termMonths } = agreementOn(history, today);
  const held = addonsOn(history, today);
  const packs = tariff.addons.filter(({ id, bundle }) => bundle && held.has(id)).map(({ name }) => name);
  return { ...cost, ...rest, planId, termMonths, plan: planOf(tariff, planId).name, packs };
}

/** The contract as it stands, and every offer open to it for at most that term, cheapest first. */
export async function comparePlans(
  history: ContractHistory,
  versions: TariffVersion[],
  traffic: Traffic,
  { today, termMonths }: { today: IsoDate; termMonths: number | null },
): Promise<{ present: Offer; offers: Offer[] }> {
  const offersOf = async ({ history: bare, lacks }: Candidate) => {
    const { all, best } = await withPacks(bare, today, traffic);
    return all.map((priced) =>
      toOffer(priced, today, {
        lacks,
        isBestOfPlan: priced === best,
        switching: switchingCost(history, today, priced.history),
      }),
    );
  };
  const offers: Offer[] = [];
  for (const candidate of candidatesFor(history, versions, today, termMonths))
    offers.push(...(await offersOf(candidate)));
  const running = { ...history, restrictions: [] };
  return {
    present: toOffer({ history, cost: priceOffer(running, today, traffic) }, today, {
      lacks: [],
      isBestOfPlan: false,
      switching: ZERO,
    }),
    offers: offers.sort((a, b) => a.total.cmp(b.total)),
  };
}
