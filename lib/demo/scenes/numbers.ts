import type { Context } from '@/lib/audit/context';
import { addDays, firstDayOf } from '@/lib/calendar/dates';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { ContractTarget } from '@/lib/contracts/change-contract';
import type { Database } from '@/lib/db/client';
import { assignNumber } from '@/lib/numbers/assign-number';
import { classifyNumbers } from '@/lib/numbers/classify-numbers';
import { endHoldings } from '@/lib/numbers/end-holdings';
import { portIn } from '@/lib/numbers/port-in';
import { portOut } from '@/lib/numbers/port-out';
import { addRange } from '@/lib/numbers/ranges';
import { reserveNumbers } from '@/lib/numbers/reserve-numbers';
import { reserveNames } from '@/lib/sender-ids/reserved-names';
import { grantSenderId, refuseSenderId, requestSenderId } from '@/lib/sender-ids/sender-id-steps';
import { shippedTariffs } from '@/lib/tariffs/tariff-files';
import type { DemoContract } from '../contracts-file';
import type { DemoEvent, Scene } from '../scene';

const OTHER_OPERATOR = 'Sieć Sąsiedzka';

async function stockUp(db: Database, context: Context) {
  await addRange(db, context, { first: '587770000', last: '587770299', note: 'Gdańsk' });
  await addRange(db, context, { first: '227770000', last: '227770199', note: 'Warszawa' });
  await addRange(db, context, { first: '801777000', last: '801777019', note: 'Infolinie' });
  for (const number of ['587770000', '587770077', '227770000']) {
    await classifyNumbers(db, context, { number, class: 'gold' });
  }
  for (const number of ['587770100', '587770111', '227770100']) {
    await classifyNumbers(db, context, { number, class: 'silver' });
  }
  await reserveNames(db, context, { names: 'ZUS\nNFZ\nPolicja\nmObywatel\ne-US', owner: 'Podmiot publiczny' });
}

/** Ranges, and firms on a list that sells sender IDs, which take, give up and port numbers and ask for names. */
export const numbers: Scene = ({ today, months, contracts }) => {
  const plans = shippedTariffs().flatMap((tariff) => (tariff.senderIds ? tariff.plans.map(({ id }) => id) : []));
  const [first, second, third] = contracts.filter(
    ({ plan, billed_until, lastCallOn }) => plans.includes(plan) && billed_until !== null && !lastCallOn,
  );
  const acting = (
    contract: DemoContract | undefined,
    daysAgo: number,
    act: (db: Database, context: Context, target: ContractTarget, on: string) => Promise<unknown>,
  ): DemoEvent[] => {
    if (!contract) return [];
    const on = addDays(today, -daysAgo);
    const run: DemoEvent['run'] = async (db, context) =>
      act(db, context, { contractId: (await loadHistory(db, { ref: contract.contract })).id }, on);
    return [{ on, by: 'agent', run }];
  };
  const porting = { operator: OTHER_OPERATOR, area: '58' };

  return [
    { on: firstDayOf(months[0]), by: 'administrator', run: stockUp },
    ...acting(first, 55, async (db, context, target, from) => {
      await assignNumber(db, context, target, { number: '587770077', from });
      await assignNumber(db, context, target, { number: '587770200', count: 10, class: 'ddi', from });
      await grantSenderId(db, context, target, 'Pracownia');
    }),
    ...acting(first, 14, (db, context, target, lastDay) =>
      endHoldings(db, context, target, { number: '587770208', count: 2, lastDay }),
    ),
    ...acting(second, 45, (db, context, target, from) =>
      assignNumber(db, context, target, { number: '587770010', from }),
    ),
    ...acting(second, 16, (db, context, target, on) =>
      portOut(db, context, target, { ...porting, number: '587770010', portOn: addDays(on, 7) }),
    ),
    ...acting(second, 9, async (db, context, target) => {
      const { id: senderId } = await requestSenderId(db, context, target, 'Twoj Bank');
      await refuseSenderId(db, context, { ...target, senderId }, 'Abonent nie wykazał prawa do tej nazwy.');
    }),
    ...acting(third, 1, async (db, context, target, on) => {
      await portIn(db, context, target, { ...porting, number: '586660123', portOn: addDays(on, 6) });
      await requestSenderId(db, context, target, 'Serwis24');
      await reserveNumbers(db, context, { number: '587770250', count: 10, subscriber: third?.subscriber ?? '' });
    }),
  ];
};
