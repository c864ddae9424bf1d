import type { Context } from '@/lib/audit/context';
import { USUAL_PAYMENT_DAYS } from '@/lib/billing/one-off/start-document';
import { addDays, earlier } from '@/lib/calendar/dates';
import type { Database } from '@/lib/db/client';
import { changeMail } from '@/lib/delivery/change-mail';
import { listNotices } from '@/lib/dunning/list-notices';
import { recordPromise } from '@/lib/dunning/promises';
import { runDunning } from '@/lib/dunning/run-dunning';
import { issueInterestNote } from '@/lib/interest/issue-interest-note';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import type { DemoEvent, Scene } from '../scene';

/**
 * How many days ago each debtor was taken a step further: demand, block, second notice, suspension. The gaps leave room
 * for the post and for holidays.
 */
const STEPS_AGO: Record<string, number[]> = {
  A0007: [62, 44, 36, 23],
  A0023: [30, 12],
  A0058: [39, 21, 2],
  A0114: [3],
};

type Act = (db: Database, context: Context, subscriberId: number) => Promise<unknown>;

/** The demo has no mail server, so this debtor's e-mail waits. The others' notices go by post. */
const NOT_REACHED = 'A0114';

const dunAndPost: Act = async (db, context, subscriberId) => {
  await runDunning(db, context, subscriberId);
  for (const { mail } of (await listNotices(db, { subscriberId, page: 1 })).rows) {
    if (mail?.status !== 'waiting') continue;
    if (mail.channel === 'email') await changeMail(db, context, { id: mail.id, change: 'byPost' });
    await changeMail(db, context, { id: mail.id, change: 'posted' });
  }
};

/** Those who stop paying, each at another stage; one has promised to pay and one has been charged interest. */
export const dunning: Scene = ({ today, contracts }) => {
  const event = (ref: string, daysAgo: number, by: DemoEvent['by'], act: Act): DemoEvent => ({
    on: addDays(today, -daysAgo),
    by,
    run: async (db, context) => act(db, context, (await requireSubscriber(db, ref)).id),
  });
  for (const contract of contracts) {
    const blockedAgo = STEPS_AGO[contract.subscriber]?.[1];
    if (blockedAgo) contract.lastCallOn = earlier(addDays(today, -blockedAgo - 1), contract.lastCallOn ?? null);
  }
  const promise = { payBy: addDays(today, 5), note: 'Zapłaci po otrzymaniu przelewu od kontrahenta.' };
  return [
    ...Object.entries(STEPS_AGO).flatMap(([ref, days]) =>
      days.map((ago) => event(ref, ago, 'billing', ref === NOT_REACHED ? runDunning : dunAndPost)),
    ),
    event('A0023', 6, 'agent', (db, context, subscriberId) => recordPromise(db, context, { subscriberId, ...promise })),
    event('A0007', 8, 'billing', (db, context, subscriberId) =>
      issueInterestNote(db, context, { subscriberId, paymentDays: USUAL_PAYMENT_DAYS }),
    ),
  ];
};
