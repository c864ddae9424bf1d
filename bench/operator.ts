import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { addDays, type IsoDate } from '@/lib/calendar/dates';
import { isWorkingDay } from '@/lib/calendar/holidays';
import { startOfWarsawDay, utcTimestamp } from '@/lib/calendar/zone';
import { type DemoCall, masterFile } from '@/lib/demo/calls-file';
import type { DemoContract } from '@/lib/demo/contracts-file';
import type { Random } from '@/lib/demo/random';
import { AREA_CODES } from '@/lib/numbering/numbering-plan';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';

const AREAS = [...AREA_CODES];
const MOBILE_RANGES = ['501', '512', '531', '601', '604', '661', '691', '731', '791', '888'];
/** Each takes six more digits: fixed and mobile lines of six countries. */
const ABROAD = ['+49302', '+4915123', '+441212', '+447400', '+420212', '+420601', '+380501', '+33142', '+12012'];
const SPECIAL = ['800100100', '801400300', '801300200', '801100500', '118913', '19115', '112', '700212345'];

/** The first contracts, one on each price list, are call centres. */
export const HEAVY = { contracts: 5, share: 0.1 };

function destination(random: Random, from: string, contracts: DemoContract[]): string {
  const draw = random.fraction();
  if (draw < 0.25) return `${from.slice(0, 2)}6${random.between(100_000, 999_999)}`;
  if (draw < 0.42) return `${random.pick(AREAS)}6${random.between(100_000, 999_999)}`;
  if (draw < 0.46) return random.pick(random.pick(contracts).numbers);
  if (draw < 0.5) return `${random.pick(ABROAD)}${random.between(100_000, 999_999)}`;
  if (draw < 0.51) return random.pick(SPECIAL);
  return `${random.pick(MOBILE_RANGES)}${random.between(100_000, 999_999)}`;
}

/** Exactly `count` calls, in the order in which a switch logs them: by their end. */
export function* benchCalls(
  random: Random,
  contracts: DemoContract[],
  { first, days, count }: { first: IsoDate; days: number; count: number },
): Generator<DemoCall> {
  const dates = Array.from({ length: days }, (_, index) => addDays(first, index));
  const weights = dates.map((date) => (isWorkingDay(date) ? 3 : 1));
  const sendsMessages = contracts.map(({ plan }) =>
    shippedTariffOfPlan(plan).rates.some(({ service }) => service === 'sms'),
  );
  let left = count;
  for (const date of dates) {
    const weightLeft = weights.reduce((total, weight) => total + weight, 0);
    const today = Math.round((left * (weights.shift() ?? 0)) / weightLeft);
    left -= today;
    const midnight = startOfWarsawDay(date);
    for (let index = 0; index < today; index++) {
      const caller = random.between(0, (random.chance(HEAVY.share) ? HEAVY.contracts : contracts.length) - 1);
      const from = random.pick(contracts[caller]?.numbers ?? []);
      const isMessage = sendsMessages[caller] === true && random.chance(0.05);
      const seconds = random.chance(0.06) ? 0 : Math.ceil(-170 * Math.log(1 - random.fraction()));
      const end = midnight + 1000 * Math.floor(3600 * (6.5 + (17 * index) / today));
      yield {
        answeredAt: end - seconds * 1000,
        from,
        to: isMessage ? `601${random.between(100_000, 999_999)}` : destination(random, from, contracts),
        quantity: isMessage ? random.between(1, 2) : seconds,
        isMessage,
      };
    }
  }
}

function* impulsFile(calls: Iterable<DemoCall>): Generator<string> {
  yield 'id,start,from,to,seconds,network,clir,type,parts\n';
  let id = 0;
  for (const { answeredAt, from, to, quantity, isMessage } of calls) {
    const amounts = isMessage ? `0,,,sms,${quantity}` : `${quantity},,,,`;
    yield `c${++id},${utcTimestamp(answeredAt)},${from},${to},${amounts}\n`;
  }
}

/** Asterisk logs no messages, so there they are short calls. */
function* asteriskFile(calls: Iterable<DemoCall>): Generator<string> {
  const asCalls = function* () {
    for (const call of calls) yield { ...call, isMessage: false };
  };
  yield* masterFile(asCalls());
}

export const FORMATS = { impuls: impulsFile, asterisk: asteriskFile };
export type Format = keyof typeof FORMATS;

export function writeCalls(file: string, format: Format, calls: Iterable<DemoCall>): Promise<void> {
  const chunks = function* () {
    let chunk = '';
    for (const line of FORMATS[format](calls)) {
      if ((chunk += line).length < 65_536) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  };
  return pipeline(chunks(), createWriteStream(file));
}
