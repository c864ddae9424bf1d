import type { Context } from '@/lib/audit/context';
import { recordCallView } from '@/lib/audit/record-call-view';
import { billAlone } from '@/lib/billing/close/bill-alone';
import { clockOn } from '@/lib/calendar/clock';
import { addDays, firstDayOf, type IsoDate } from '@/lib/calendar/dates';
import { importCalls } from '@/lib/call-imports/import-calls';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import type { Database } from '@/lib/db/client';
import { changeMail } from '@/lib/delivery/change-mail';
import { deliverDocuments } from '@/lib/delivery/deliver-documents';
import { fileInMemory } from '@/lib/files/input-file';
import { csvLine } from '@/lib/files/write-csv';
import { money } from '@/lib/money/money';
import { bookHandPayment } from '@/lib/payments/book-hand-payment';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import type { Scene } from '../scene';

const NUMBER = '583990001';
/** More than retention's default for former subscribers. */
const YEARS_AGO = 7;

function csvFile(name: string, rows: Record<string, string | number>[]) {
  return fileInMemory(name, [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].map(csvLine).join(''));
}

/** Two months of service, billed and paid, on the days on which they happened. */
async function leftLongAgo(db: Database, { actor }: Context, year: number): Promise<void> {
  const on = (day: IsoDate) => ({ actor, clock: clockOn(`${year}-${day}`) });
  const person = { subscriber: 'B0001', name: 'Teofila Dawna', kind: 'consumer' };
  const address = { street: 'ul. Miniona 3', postcode: '80-001', city: 'Gdańsk' };
  const terms = { plan: 'sekundowy', term: 'indefinite', start: `${year}-03-01`, end: `${year}-04-30` };
  const contract = { ...person, ...address, contract: `B/${year}/1`, ...terms, numbers: NUMBER };
  await importContracts(db, on('03-01'), csvFile(`umowy-${year}.csv`, [contract]));

  const calls = ['03-04', '03-12', '03-27', '04-02', '04-18'].map((day, index) => {
    return { id: `b-${index}`, start: `${year}-${day} 10:15:00`, from: NUMBER, to: '601000444', seconds: 95 + index };
  });
  await importCalls(db, on('05-01'), csvFile(`polaczenia-${year}.csv`, calls));

  const { id: subscriberId } = await requireSubscriber(db, person.subscriber);
  for (const { id: documentId, gross } of await billAlone(db, on('05-01'), { subscriberId, month: `${year}-05` })) {
    await deliverDocuments(db, on('05-01'), { documentId });
    const letter = await db.mail.findFirstOrThrow({ where: { documentId } });
    await changeMail(db, on('05-01'), { id: letter.id, change: 'posted' });
    await bookHandPayment(db, on('05-10'), { subscriberId, amount: money(gross), paidOn: `${year}-05-10` });
  }
}

/** A subscriber whom retention would erase, which stays off; and an agent's look at someone's calls. */
export const privacy: Scene = ({ today, months, contracts }) => [
  {
    on: firstDayOf(months[0]),
    by: 'billing',
    run: (db, context) => leftLongAgo(db, context, Number(today.slice(0, 4)) - YEARS_AGO),
  },
  {
    on: addDays(today, -1),
    by: 'agent',
    async run(db, context) {
      const { id } = await requireSubscriber(db, contracts[0]?.subscriber ?? '');
      await recordCallView(db, context, id, 'list');
    },
  },
];
