import { addDays, countDays, daysIn, firstDayOf, type IsoDate, lastDayOf, type Month } from '@/lib/calendar/dates';
import {
  agreementOn,
  changeDays,
  type ContractHistory,
  isInService,
  nearestDayInService,
} from '@/lib/contract-history/history';
import { money, roundToGrosz } from '@/lib/money/money';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { inBoth } from '@/lib/text/text';
import type { Charge } from './charge';
import { type Position, positionsOn } from './positions';

export type Fee = Omit<Charge, 'billFrom'>;

/** Days over which a position stands still. */
interface Stretch {
  from: IsoDate;
  until: IsoDate;
  position: Position | undefined;
  tariff: Tariff;
  billedElsewhere: boolean;
}
type HeldStretch = Stretch & { position: Position };

/**
 * A whole-month pack that ends within the month is paid to its end. On a list that bills the last month whole so is
 * everything, for as long as the contract stays on that list.
 */
function carriedToMonthEnd(stretches: Stretch[], wholeMonths: boolean): Stretch[] {
  let largest: Position | undefined;
  return stretches.map((stretch, index) => {
    const { id, rules } = stretch.tariff;
    if (!wholeMonths && (rules.fees.lastMonth !== 'whole' || stretches[index - 1]?.tariff.id !== id))
      largest = undefined;
    const { position = largest } = stretch;
    largest = position && { ...position, quantity: Math.max(position.quantity, largest?.quantity ?? 0) };
    return { ...stretch, position: largest };
  });
}

/**
 * Five users all month and two more from the 17th are two layers, five for a month and two for a part month. Each
 * layer is an unbroken run of days, in stretches of one price.
 */
function* layersOf(stretches: Stretch[]): Generator<{ quantity: number; run: HeldStretch[] }> {
  const levels = [...new Set(stretches.flatMap(({ position }) => position?.quantity ?? []))].sort((a, b) => a - b);
  for (const [index, level] of levels.entries()) {
    const quantity = level - (levels[index - 1] ?? 0);
    let run: HeldStretch[] = [];
    for (const { position, ...stretch } of stretches) {
      const last = run.at(-1);
      if (!position || position.quantity < level) {
        if (last) yield { quantity, run };
        run = [];
      } else if (last && last.billedElsewhere === stretch.billedElsewhere && isSamePrice(last.position, position)) {
        last.until = stretch.until;
      } else {
        run.push({ ...stretch, position });
      }
    }
    if (run.length > 0) yield { quantity, run };
  }
}

const isSamePrice = (one: Position, other: Position) => one.price.eq(other.price) && one.name.pl === other.name.pl;

/** A whole month counts as `divisor` days, of which the earlier prices take their own and the last one the rest. */
function* feesOfLayer(month: Month, divisor: number, quantity: number, run: HeldStretch[]): Generator<Fee> {
  const served = run.reduce((total, { from, until }) => total + countDays(from, until), 0);
  let left = served === daysIn(month) ? divisor : Math.min(served, divisor);
  for (const [index, { from, until, position, billedElsewhere }] of run.entries()) {
    const days = index === run.length - 1 ? left : Math.min(left, countDays(from, until));
    left -= days;
    if (billedElsewhere || days === 0 || position.price.isZero()) continue;
    const description = inBoth((locale) => {
      const count = quantity > 1 ? ` × ${quantity}` : '';
      const part = days < divisor ? ` (${days}/${divisor} ${locale === 'pl' ? 'miesiąca' : 'of a month'})` : '';
      return position.name[locale] + count + part;
    });
    yield {
      month,
      key: position.key,
      kind: position.key === 'plan' ? 'subscription' : 'addon',
      description,
      unit: 'mies.',
      quantity: money(String(quantity * days))
        .div(divisor)
        .toDecimalPlaces(6),
      unitPrice: position.price,
      net: roundToGrosz(position.price.times(quantity * days).div(divisor)),
      from,
      until,
    };
  }
}

/** Reuses what stands still from one month to the next, so make one for each contract. */
export function monthlyFeesOf(history: ContractHistory): (month: Month) => Fee[] {
  const changes = changeDays(history);
  const known = new Map<IsoDate, Position[]>();
  const positionsAt = (date: IsoDate): Position[] => {
    const since = changes.findLast((day) => day <= date);
    if (since === undefined || !isInService(history, date)) return [];
    const positions = known.get(since) ?? positionsOn(history, since);
    known.set(since, positions);
    return positions;
  };

  // An annex dated after the contract's end never takes effect.
  const tariffOn = (date: IsoDate) => agreementOn(history, nearestDayInService(history, date)).tariff;

  return (month) => {
    const [first, last] = [firstDayOf(month), lastDayOf(month)];
    const starts = [first, ...changes.filter((day) => first < day && day <= last)];
    const spans = starts.map((from, index) => {
      const next = starts[index + 1];
      return { from, until: next === undefined ? last : addDays(next, -1), positions: positionsAt(from) };
    });
    const rules = tariffOn(last).rules.fees;
    const lanes = new Map(
      spans.flatMap(({ positions }) => positions.map(({ lane, wholeMonths }) => [lane, wholeMonths])),
    );

    return [...lanes].flatMap(([lane, wholeMonths]) => {
      const stretches = spans.map(({ from, until, positions }) => ({
        from,
        until,
        position: positions.find((position) => position.lane === lane),
        tariff: tariffOn(from),
        billedElsewhere: history.billedUntil !== null && (wholeMonths ? first : from) <= history.billedUntil,
      }));
      const layers = layersOf(carriedToMonthEnd(stretches, wholeMonths));
      return [...layers].flatMap(({ quantity, run }) => [...feesOfLayer(month, rules.daysInMonth, quantity, run)]);
    });
  };
}
