import { startOfWarsawDay } from '@/lib/calendar/zone';
import { isEmergencyNumber } from '@/lib/numbering/numbering-plan';
import { rateCall } from '@/lib/rating/rate-call';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { sharedPlans, type TariffVersion } from '@/lib/tariffs/tariff-versions';
import type { Problem } from '@/lib/text/refusal';

const THREE_DIGITS = Array.from({ length: 900 }, (_, index) => String(100 + index));
const FREE_BY_LAW = [...THREE_DIGITS.filter(isEmergencyNumber), '116000', '116111', '800123456'];

function checkFreeNumbers(tariff: Tariff): Problem[] {
  const call = { id: '', from: '', service: 'call', quantity: 600, network: null, clir: false } as const;
  const answeredAt = startOfWarsawDay(tariff.validFrom);
  const paid = FREE_BY_LAW.filter((to) =>
    tariff.plans.some(({ id: planId }) => {
      const rating = rateCall({ tariff, planId, allowances: [] }, { ...call, to, answeredAt }, {});
      return rating.status === 'unrated' || rating.charge > 0;
    }),
  ).join(', ');
  const text = {
    pl: `Numery alarmowe, 116 i 800 muszą być bezpłatne, a te nie są: ${paid}. Dodaj stawkę albo wiersz include: [free-numbers].`,
    en: `Emergency, 116 and 800 numbers must be free, and these are not: ${paid}. Add a rate, or the line include: [free-numbers].`,
  };
  return paid === '' ? [] : [{ code: 'not-free', field: 'rates', text }];
}

function checkPlanIds(tariff: Tariff, versions: TariffVersion[]): Problem[] {
  const others = versions.map((version) => version.tariff).filter(({ id }) => id !== tariff.id);
  return tariff.plans.flatMap(({ id }, index) => {
    const owner = others.find((other) => sharedPlans(tariff, other).includes(id));
    if (!owner) return [];
    const text = {
      pl: `Identyfikator planu „${id}” należy do cennika ${owner.name.pl}. Nadaj planowi inny.`,
      en: `The plan id "${id}" belongs to ${owner.name.en}. Give the plan another.`,
    };
    return { code: 'plan-taken', field: `plans.${index}.id`, text };
  });
}

/** All that keeps a tariff from being published. `errors` are those of its file. */
export function obstaclesTo(tariff: Tariff | null, errors: Problem[], versions: TariffVersion[]): Problem[] {
  if (!tariff) return errors;
  // Only a tariff with no errors can be given to the rating engine.
  return [...errors, ...checkPlanIds(tariff, versions), ...(errors.length === 0 ? checkFreeNumbers(tariff) : [])];
}
