import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Transaction } from '@/lib/db/client';
import { notEndedBefore, toDbDate } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import type { DunningOutcome } from '@/lib/db/generated/enums';
import { changeMail } from '@/lib/delivery/change-mail';
import { liftRestrictions } from '@/lib/restrictions/lift-restrictions';
import type { Text } from '@/lib/text/text';
import type { Account } from './account';

export const OUTCOME_NAMES: Record<DunningOutcome, Text> = {
  cleared: { pl: 'Windykacja zakończona: dług uregulowany', en: 'Dunning ended: the debt is cleared' },
  disputed: { pl: 'Windykacja zakończona: dług objęty reklamacją', en: 'Dunning ended: a complaint covers the debt' },
  trusted: {
    pl: 'Windykacja zakończona: usługi wznowione po obietnicy zapłaty',
    en: 'Dunning ended: service restored on a promise to pay',
  },
};

export function blockedForArrears(today: IsoDate): Prisma.ContractWhereInput {
  return { restrictions: { some: { cause: 'arrears', ...notEndedBefore(today) } } };
}

/** Nobody should be sent a demand for what they have paid. One that is printed, or going out this moment, is left. */
async function withdrawUnsent(tx: Transaction, context: Context, caseId: number): Promise<void> {
  const notices = await tx.dunningNotice.findMany({ where: { event: { caseId } }, select: { mailId: true } });
  const unsent = await tx.$queryRaw<{ id: number }[]>`
    SELECT id FROM "Mail"
    WHERE id = ANY(${notices.map(({ mailId }) => mailId)}::int[]) AND status = 'waiting' AND "printoutId" IS NULL
    FOR NO KEY UPDATE SKIP LOCKED`;
  for (const { id } of unsent) await changeMail(tx, context, { id, change: 'cancel' });
}

/** Lifts the blocks for arrears and ends the case for good: should the debt come back, dunning starts with a demand. */
export async function closeCase(
  tx: Transaction,
  context: Context,
  { subscriberId, openCase }: Account,
  outcome: DunningOutcome,
  { chargeReconnection } = { chargeReconnection: outcome !== 'disputed' },
): Promise<void> {
  const today = context.clock.today();
  const blocked = await tx.contract.findMany({ where: { subscriberId, ...blockedForArrears(today) } });
  for (const { id: contractId } of blocked) {
    await liftRestrictions(tx, context, { contractId }, { cause: 'arrears', chargeReconnection });
  }
  if (!openCase) return;
  await tx.dunningCase.update({ where: { id: openCase.id }, data: { closedOn: toDbDate(today), outcome } });
  await withdrawUnsent(tx, context, openCase.id);
  const summary = OUTCOME_NAMES[outcome];
  await recordAudit(tx, context, { action: 'dunning.closed', summary, subscriberId, after: { outcome } });
}
