import type { Context } from '@/lib/audit/context';
import { addDays } from '@/lib/calendar/dates';
import { loadHistory } from '@/lib/contract-history/load-histories';
import type { Database } from '@/lib/db/client';
import { fileComplaint } from '@/lib/portal/complaints';
import type { OwnContract } from '@/lib/portal/own';
import { sendMessage } from '@/lib/portal/requests';
import { askForSenderId } from '@/lib/portal/sender-ids';
import { carryOutRequest } from '@/lib/requests/close-request';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import type { DemoContract } from '../contracts-file';
import { portalSubscribers } from '../portal-users';
import type { DemoEvent, Scene } from '../scene';

type Act = (db: Database, context: Context, own: OwnContract) => Promise<unknown>;

const QUESTION = 'Czy mogę zabrać swój numer, jeśli przeprowadzę się na drugi koniec miasta?';
const ANSWER = 'Tak, w obrębie tej samej strefy numer zostaje bez zmian. Wystarczy podać nam nowy adres.';
const COMPLAINT = 'Od tygodnia wieczorami słychać w słuchawce trzaski. Proszę o sprawdzenie linii.';
const MOVING = 'Od przyszłego miesiąca mieszkam przy ul. Bajkowej 3/8. Proszę o zmianę adresu na fakturach.';

function writing(topic: 'other' | 'details', message: string): Act {
  return (db, context, { subscriberId }) =>
    sendMessage(db, context, subscriberId, { topic, contractId: null, message });
}

async function answerQuestion(db: Database, context: Context) {
  const { id } = await db.portalRequest.findFirstOrThrow({ where: { message: QUESTION } });
  await carryOutRequest(db, context, { id, answer: ANSWER, by: { role: 'agent' } });
}

/** What the two who can sign in did there: one request is answered, and two wait in the queue with a complaint. */
export const portal: Scene = ({ today, contracts }) => {
  const [firm, person] = portalSubscribers(contracts);
  if (!firm || !person) return [];
  const acting = ({ contract: ref, name }: DemoContract, daysAgo: number, act: Act): DemoEvent => ({
    on: addDays(today, -daysAgo),
    by: 'agent',
    async run(db, { clock }) {
      const { id: contractId, subscriberId } = await loadHistory(db, { ref });
      await act(db, { actor: { name }, clock }, { subscriberId, contractId });
    },
  });
  const asksForName = firm.start <= today && !firm.lastCallOn && shippedTariffOfPlan(firm.plan).senderIds !== undefined;

  return [
    acting(person, 16, writing('other', QUESTION)),
    { on: addDays(today, -15), by: 'agent', run: answerQuestion },
    acting(person, 4, (db, context, { subscriberId }) =>
      fileComplaint(db, context, subscriberId, { description: COMPLAINT, documentId: null, disputed: null }),
    ),
    acting(person, 1, writing('details', MOVING)),
    ...(asksForName
      ? [acting(firm, 0, (db, context, own) => askForSenderId(db, context, { ...own, name: 'Rezerwacje' }))]
      : []),
  ];
};
