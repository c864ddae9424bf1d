import { findLatestAnswer } from '@/lib/calls/find-latest-answer';
import type { Db } from '@/lib/db/client';
import { findMailServer } from '@/lib/delivery/mail-server';
import { ksefSettings } from '@/lib/ksef/settings';
import { getSeller } from '@/lib/settings/seller';

export const FIRST_STEPS = ['seller', 'contracts', 'calls', 'settings', 'bill', 'send'] as const;
export type FirstStep = (typeof FIRST_STEPS)[number];
export type StepsTaken = Record<FirstStep, boolean>;

/** One can bill without them, so they stop being next once they are seen, or a month is billed. */
const OPTIONAL: FirstStep[] = ['calls', 'settings'];

/** Null once a run's invoices are in the outbox, or a second month is billed by an operator who sends them otherwise. */
export async function findFirstSteps(db: Db): Promise<StepsTaken | null> {
  const billed = await db.billRun.groupBy({ by: ['month'], where: { status: 'done', documents: { some: {} } } });
  if (billed.length > 1) return null;
  const id = { select: { id: true } };
  if (await db.mail.findFirst({ where: { document: { billRunId: { not: null } } }, ...id })) return null;
  const [seller, contract, latestCallAt, ksef, mailServer] = await Promise.all([
    getSeller(db),
    db.contract.findFirst(id),
    findLatestAnswer(db),
    ksefSettings.get(db),
    findMailServer(db),
  ]);
  return {
    seller: seller !== null,
    contracts: contract !== null,
    calls: latestCallAt !== null,
    settings: ksef.isOn && mailServer !== null,
    bill: billed.length > 0,
    send: false,
  };
}

/** `seen` is the step whose page the person is on. */
export function nextStep(taken: StepsTaken, seen?: FirstStep): FirstStep {
  const reached = FIRST_STEPS.findLastIndex((step) => step === seen || (step === 'bill' && taken.bill));
  return FIRST_STEPS.find((step, index) => !taken[step] && !(OPTIONAL.includes(step) && index <= reached)) ?? 'send';
}
