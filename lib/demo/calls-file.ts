import { addDays, type IsoDate } from '@/lib/calendar/dates';
import { isWorkingDay } from '@/lib/calendar/holidays';
import { startOfWarsawDay, WARSAW } from '@/lib/calendar/zone';
import { csvLine } from '@/lib/files/write-csv';
import { AREA_CODES } from '@/lib/numbering/numbering-plan';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import type { DemoContract } from './contracts-file';
import type { Random } from './random';

export interface DemoCall {
  answeredAt: number;
  from: string;
  to: string;
  /** Seconds, or parts of a message. */
  quantity: number;
  isMessage: boolean;
}

const AREAS = [...AREA_CODES];
const MOBILE_RANGES = ['501', '512', '601', '604', '691', '731', '791', '888'];
const ABROAD = ['+4930123456', '+4915123456789', '+441212345678', '+420212345678', '+380501234567', '+12015550123'];
const SPECIAL = ['800100100', '801400300', '801300200', '801100500', '118913', '19115', '112', '700212345'];

function destination(random: Random, from: string, contracts: DemoContract[], pricesAll: boolean): string {
  const draw = random.fraction();
  if (draw < 0.28) return `${from.slice(0, 2)}6${random.digits(6)}`;
  if (draw < 0.45) return `${random.pick(AREAS)}6${random.digits(6)}`;
  if (draw < 0.5) return random.pick(random.pick(contracts).numbers);
  // Where a list leaves these unpriced, a few are enough to show parked calls.
  if (draw < (pricesAll ? 0.58 : 0.502)) return random.pick(random.chance(0.5) ? ABROAD : SPECIAL);
  return `${random.pick(MOBILE_RANGES)}${random.digits(6)}`;
}

/** Busy firms on working days, quiet homes, and one subscriber in twenty who talks five times as much. */
export function* madeUpCalls(
  random: Random,
  contracts: DemoContract[],
  first: IsoDate,
  last: IsoDate,
): Generator<DemoCall> {
  const habits = contracts.map((contract, index) => {
    const { rates } = shippedTariffOfPlan(contract.plan);
    return {
      contract,
      weight: index % 21 === 1 ? 5 : 1,
      pricesAll:
        rates.some(({ countries }) => countries.length > 0) && rates.some(({ category }) => category === 'premium'),
      sendsMessages: rates.some(({ service }) => service === 'sms'),
    };
  });
  for (let day = first; day <= last; day = addDays(day, 1)) {
    const midnight = startOfWarsawDay(day);
    for (const { contract, weight, pricesAll, sendsMessages } of habits) {
      const isBusiness = contract.kind === 'business';
      const isSilent = contract.start > day || (contract.lastCallOn ?? day) < day;
      const most = isSilent ? 0 : weight * (isBusiness ? (isWorkingDay(day) ? 6 : 1) : 2);
      for (let left = random.between(0, most); left > 0; left--) {
        const from = random.pick(contract.numbers);
        const isMessage = sendsMessages && random.chance(0.1);
        const seconds = random.chance(0.06) ? 0 : Math.ceil(-170 * Math.log(1 - random.fraction()));
        yield {
          answeredAt: midnight + 1000 * random.between(7 * 3600, (isBusiness ? 18.5 : 22.9) * 3600),
          from,
          to: isMessage
            ? `${random.pick(MOBILE_RANGES)}${random.digits(6)}`
            : destination(random, from, contracts, pricesAll),
          quantity: isMessage ? random.between(1, 2) : seconds,
          isMessage,
        };
      }
    }
  }
}

export function* callsFile(calls: Iterable<DemoCall>): Generator<string> {
  yield csvLine(['id', 'start', 'from', 'to', 'seconds', 'type', 'parts']);
  let id = 0;
  for (const { answeredAt, from, to, quantity, isMessage } of calls) {
    const amounts = isMessage ? [0, 'sms', quantity] : [quantity, 'call', null];
    yield csvLine([`c${++id}`, new Date(answeredAt).toISOString(), from, to, ...amounts]);
  }
}

const RINGING_SECONDS = 6;

/** As Asterisk's cdr_csv writes it, in Warsaw time. */
export function* masterFile(calls: Iterable<DemoCall>): Generator<string> {
  const stamp = (instant: number) => new Date(WARSAW.wallTime(instant)).toISOString().slice(0, 19).replace('T', ' ');
  let serial = 0;
  for (const { answeredAt, from, to, quantity: seconds, isMessage } of calls) {
    if (isMessage) continue;
    const [start, channel] = [answeredAt - RINGING_SECONDS * 1000, (serial += 2).toString(16).padStart(8, '0')];
    const route = [
      '',
      from,
      to,
      'from-internal',
      `""${from}"" <${from}>`,
      `PJSIP/${from}-${channel}`,
      `PJSIP/trunk-${channel}`,
      'Dial',
      `PJSIP/${to}@trunk,60`,
    ];
    const times = `"${stamp(start)}",${seconds > 0 ? `"${stamp(answeredAt)}"` : ''},"${stamp(answeredAt + seconds * 1000)}"`;
    const outcome = `${seconds + RINGING_SECONDS},${seconds},"${seconds > 0 ? 'ANSWERED' : 'NO ANSWER'}"`;
    yield `"${route.join('","')}",${times},${outcome},"DOCUMENTATION","${start / 1000}.${serial}",""\n`;
  }
}
