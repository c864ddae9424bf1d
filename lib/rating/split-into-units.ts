import { DAY_MS, HOUR_MS } from '@/lib/calendar/dates';
import { isWorkingDayNumber } from '@/lib/calendar/holidays';
import { WARSAW } from '@/lib/calendar/zone';
import { MINUTES_IN_DAY } from '@/lib/tariffs/bands';
import type { CompiledPrice, CompiledRate } from './compile-rate';

/** A run of equal charging units at one price. */
export interface Step {
  price: CompiledPrice;
  startsAt: number;
  units: number;
  unitSeconds: number;
  ticks: number;
}

/** Looks no further than the full hour, at which the clocks may change. */
function priceAt({ schedule, rate }: CompiledRate, instant: number): { price: CompiledPrice; until: number } {
  if (!Array.isArray(schedule)) return { price: schedule, until: Infinity };
  const wallTime = WARSAW.wallTime(instant);
  const day = Math.floor(wallTime / DAY_MS);
  const sinceMidnight = wallTime - day * DAY_MS;
  const slot = schedule[Math.floor(sinceMidnight / 60_000) + (isWorkingDayNumber(day) ? 0 : MINUTES_IN_DAY)];
  if (!slot) throw new Error(`The bands of rate ${rate.id} leave a gap.`);
  const bandEnd = instant - sinceMidnight + slot.untilMinute * 60_000;
  return { price: slot.price, until: Math.min(bandEnd, (Math.floor(instant / HOUR_MS) + 1) * HOUR_MS) };
}

/**
 * Each unit takes the length and price of the band in which it starts. `skipped` is what bundles paid for; `quantity`
 * is seconds, or parts of a message.
 */
export function splitIntoUnits(rate: CompiledRate, answeredAt: number, quantity: number, skipped: number): Step[] {
  if (rate.rate.service === 'sms') {
    const { price } = priceAt(rate, answeredAt);
    const units = quantity - skipped;
    return units > 0 ? [{ price, startsAt: answeredAt, units, unitSeconds: 0, ticks: units * price.ticks }] : [];
  }

  const steps: Step[] = [];
  const end = answeredAt + quantity * 1000;
  for (let startsAt = answeredAt + skipped * 1000; startsAt < end;) {
    const { price, until } = priceAt(rate, startsAt);
    if (price.per === 'call') return [...steps, { price, startsAt, units: 1, unitSeconds: 0, ticks: price.ticks }];

    const isLongFirst = startsAt === answeredAt && price.firstUnit !== price.unit;
    const unitSeconds = isLongFirst ? price.firstUnit : price.unit;
    const units = isLongFirst ? 1 : Math.ceil((Math.min(until, end) - startsAt) / (unitSeconds * 1000));
    const ticks = units * (price.per === 'unit' ? price.ticks : (price.ticks / 60) * unitSeconds);
    const last = steps.at(-1);
    if (last?.price === price && last.unitSeconds === unitSeconds) {
      last.units += units;
      last.ticks += ticks;
    } else {
      steps.push({ price, startsAt, units, unitSeconds, ticks });
    }
    startsAt += units * unitSeconds * 1000;
  }
  return steps;
}
