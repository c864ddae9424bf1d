import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import type { IsoDate } from '@/lib/calendar/dates';
import { heldOn } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { formatMoney, toAmount } from '@/lib/money/money';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { terminateContract } from '@/lib/termination/give-notice';
import { inBoth } from '@/lib/text/text';
import { type IssuedNotice, issueNotice } from './issue-notice';
import type { Standing } from './load-standings';
import { type Step, STEP_NAMES } from './steps';

const RESTRICTIONS = { block: 'outgoing_blocked', suspension: 'suspended' } as const;
const FAULT = 'Zaległości w opłatach mimo wezwań do zapłaty';

async function restrict(tx: Transaction, context: Context, step: keyof typeof RESTRICTIONS, { contracts }: Standing) {
  const [kind, cause] = [RESTRICTIONS[step], 'arrears' as const];
  for (const { id, restrictions } of await loadHistories(tx, { id: { in: contracts.map(({ id }) => id) } })) {
    const isInPlace = heldOn(restrictions, context.clock.today()).some((it) => it.kind === kind && it.cause === cause);
    if (!isInPlace) await imposeRestriction(tx, context, { contractId: id }, { kind, cause });
  }
}

/** A contract on which the subscriber has given notice is left to end by that. */
async function terminate(tx: Transaction, context: Context, { contracts }: Standing, noticeOn: IsoDate) {
  const id = { in: contracts.map((contract) => contract.id) };
  const notice = { by: 'operator' as const, noticeOn, lastDay: context.clock.today(), reason: FAULT };
  for (const contract of await tx.contract.findMany({ where: { id, termination: null }, orderBy: { id: 'asc' } })) {
    await terminateContract(tx, context, { contractId: contract.id }, notice);
  }
}

async function act(tx: Transaction, context: Context, step: Step, standing: Standing): Promise<IssuedNotice | null> {
  if (step === 'block' || step === 'suspension') await restrict(tx, context, step, standing);
  else if (step !== 'termination') return issueNotice(tx, context, step, standing);
  else if (standing.openCase) await terminate(tx, context, standing, standing.openCase.last.takenOn);
  return null;
}

async function openCase(tx: Transaction, today: IsoDate, { subscriberId, arrears }: Standing): Promise<{ id: number }> {
  const documentIds = arrears.filter(({ claimed }) => claimed.gt(0)).map(({ documentId }) => documentId);
  return tx.dunningCase.create({ data: { subscriberId, documentIds, openedOn: toDbDate(today) } });
}

/** The caller holds the locks, and has seen under them that the step is due. Gives the notice, if the step is one. */
export async function takeStep(
  tx: Transaction,
  context: Context,
  step: Step,
  standing: Standing,
): Promise<IssuedNotice | null> {
  const today = context.clock.today();
  const { id: caseId } = standing.openCase ?? (await openCase(tx, today, standing));
  const notice = await act(tx, context, step, standing);
  await tx.dunningEvent.create({
    data: { caseId, step, takenOn: toDbDate(today), actor: context.actor.name, noticeId: notice?.id },
  });
  const amount = notice?.amount ?? standing.pursued;
  const number = notice ? ` ${notice.number}` : '';
  await recordAudit(tx, context, {
    action: `dunning.${step.replace('_', '-')}`,
    summary: inBoth((locale) => `${STEP_NAMES[step][locale]}${number}: ${formatMoney(amount, locale)}`),
    subscriberId: standing.subscriberId,
    after: { caseId, amount: toAmount(amount), deadline: notice?.deadline },
  });
  return notice;
}
