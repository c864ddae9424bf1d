import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { requireInService } from '@/lib/contracts/check-input';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { fromDbDate, toDbDate, toDbPeriod } from '@/lib/db/columns';
import type { Prisma, SenderId } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { requireText } from '@/lib/text/require-text';
import { requireNameOpen } from './require-name-open';
import { readSenderName } from './sender-name';

// Requested, then approved or refused; an approved one is activated, and from then on paid for; any can be withdrawn.

export type SenderIdTarget = ContractTarget & { senderId: number };

async function requireAtStep(tx: Transaction, target: SenderIdTarget, step: Prisma.SenderIdWhereInput) {
  const row = await tx.senderId.findFirst({ where: { id: target.senderId, contractId: target.contractId, ...step } });
  return (
    row ??
    refuse('sender-id-moved-on', {
      en: 'This sender ID is not at that step. Reload the page to see where it stands.',
      pl: 'Ten nadpis jest na innym etapie. Odśwież stronę, aby zobaczyć jego stan.',
    })
  );
}

function requireSold(history: ContractHistory, day: IsoDate): void {
  const { tariff } = agreementOn(history, day);
  if (tariff.senderIds) return;
  refuse('sender-ids-not-sold', {
    en: `${tariff.name.en} does not sell SMS sender IDs.`,
    pl: `Cennik ${tariff.name.pl} nie obejmuje nadpisów SMS.`,
  });
}

/** Costs nothing until it is activated. */
export function requestSenderId(db: Db, context: Context, target: ContractTarget, typed: string): Promise<SenderId> {
  return inTransaction(db, async (tx) => {
    const [name, today, { contractId }] = [readSenderName(typed), context.clock.today(), target];
    await changeContract(tx, context, target, async (_, history) => {
      const day = later(today, history.start);
      requireInService(history, day, 'name');
      requireSold(history, day);
      await requireNameOpen(tx, name, today);
      await tx.senderId.create({ data: { contractId, name, status: 'requested', requestedOn: toDbDate(today) } });
      const summary = { en: `Sender ID "${name}" requested`, pl: `Wniosek o nadpis „${name}”` };
      return { action: 'sender-id.requested', summary, since: today, after: { name } };
    });
    return tx.senderId.findFirstOrThrow({ where: { contractId, name, status: 'requested' } });
  });
}

export function approveSenderId(db: Db, context: Context, target: SenderIdTarget): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx) => {
    const today = context.clock.today();
    const { id, name } = await requireAtStep(tx, target, { status: 'requested' });
    await requireNameOpen(tx, name, today, id);
    await tx.senderId.update({ where: { id }, data: { status: 'approved', decidedOn: toDbDate(today) } });
    const summary = { en: `Sender ID "${name}" approved`, pl: `Zatwierdzono nadpis „${name}”` };
    return {
      action: 'sender-id.approved',
      summary,
      since: today,
      before: { status: 'requested' },
      after: { status: 'approved' },
    };
  });
}

export function refuseSenderId(db: Db, context: Context, target: SenderIdTarget, why: string) {
  return changeContract(db, context, target, async (tx) => {
    const [today, reason] = [context.clock.today(), requireText(why, 'reason')];
    const { id, name } = await requireAtStep(tx, target, { status: 'requested' });
    await tx.senderId.update({ where: { id }, data: { status: 'refused', decidedOn: toDbDate(today), reason } });
    const summary = { en: `Sender ID "${name}" refused: ${reason}`, pl: `Odmówiono nadpisu „${name}”: ${reason}` };
    return {
      action: 'sender-id.refused',
      summary,
      since: today,
      before: { status: 'requested' },
      after: { status: 'refused', reason },
    };
  });
}

/** From that day its fees run, and messages sent under it are billed to this contract. */
export function activateSenderId(db: Db, context: Context, target: SenderIdTarget, from: IsoDate) {
  return changeContract(db, context, target, async (tx, history) => {
    const { id, name } = await requireAtStep(tx, target, { status: 'approved', from: null });
    requireInService(history, from, 'from');
    await requireNameOpen(tx, name, from, id);
    await tx.senderId.update({ where: { id }, data: toDbPeriod({ from, until: history.end }) });
    const summary = {
      en: `Sender ID "${name}" active from ${from}`,
      pl: `Nadpis „${name}” aktywny od ${formatDate(from)}`,
    };
    return { action: 'sender-id.activated', summary, since: from, after: { name, from } };
  });
}

/** One that would not have begun by `lastDay` never runs, and costs nothing. */
export function withdrawSenderId(db: Db, context: Context, target: SenderIdTarget, lastDay = context.clock.today()) {
  return changeContract(db, context, target, async (tx) => {
    const { id, name, ...row } = await requireAtStep(tx, target, { status: { in: ['requested', 'approved'] } });
    const [from, until] = [fromDbDate(row.from), fromDbDate(row.until)];
    if (until !== null && until <= lastDay) {
      const text = {
        en: `"${name}" already ends on ${until}.`,
        pl: `Nadpis „${name}” kończy się już ${formatDate(until)}.`,
      };
      refuse('sender-id-ended', text, 'lastDay');
    }
    const hasRun = from !== null && from <= lastDay;
    const data = hasRun ? { until: toDbDate(lastDay) } : ({ status: 'withdrawn', from: null, until: null } as const);
    await tx.senderId.update({ where: { id }, data });
    const summary = {
      en: `Sender ID "${name}" withdrawn${hasRun ? ` after ${lastDay}` : ''}`,
      pl: `Wycofano nadpis „${name}”${hasRun ? ` z końcem dnia ${formatDate(lastDay)}` : ''}`,
    };
    return {
      action: 'sender-id.withdrawn',
      summary,
      since: lastDay,
      before: hasRun ? { until } : { status: row.status, from, until },
      after: data,
    };
  });
}

/** All three steps at once, as soon as the contract allows. Rehearsed, it shows what a request will come to cost. */
export function grantSenderId(db: Db, context: Context, target: ContractTarget, name: string) {
  return inTransaction(db, async (tx) => {
    const { id: senderId, contractId } = await requestSenderId(tx, context, target, name);
    const { start } = await approveSenderId(tx, context, { contractId, senderId });
    return activateSenderId(tx, context, { contractId, senderId }, later(context.clock.today(), start));
  });
}
