import type { Context } from '@/lib/audit/context';
import type { ContractHistory } from '@/lib/contract-history/history';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import type { Db, Transaction } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import { lock } from '@/lib/db/locks';
import { letterText } from '@/lib/delivery/letter-text';
import { sendLetter } from '@/lib/delivery/send-letter';
import { getSeller } from '@/lib/settings/seller';
import { refuse } from '@/lib/text/refusal';
import { requireOpenTermination } from './find-terminations';

/** The numbers and sender IDs that ended with the contract and have since gone to someone else. */
async function givenAway(
  tx: Transaction,
  { id, numbers, senderIds }: ContractHistory,
  lastDay: string,
): Promise<string[]> {
  const from = { gt: toDbDate(lastDay) };
  const number = { in: numbers.filter(({ until }) => until === lastDay).map((held) => held.number) };
  const name = {
    in: senderIds.filter(({ until }) => until === lastDay).map((held) => held.name),
    mode: 'insensitive' as const,
  };
  const holdings = await tx.numberHolding.findMany({ where: { number, from } });
  const ports = await tx.numberPort.findMany({ where: { contractId: id, number, direction: 'out', portOn: from } });
  const names = await tx.senderId.findMany({ where: { name, from } });
  return [...[...holdings, ...ports].map((row) => row.number), ...names.map((row) => row.name)];
}

/** Lets a terminated contract run on, as long as its charge has not been issued and its numbers are still to be had. */
export function withdrawNotice(db: Db, context: Context, target: ContractTarget): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const { id: contractId, ref, subscriberId } = history;
    await lock(tx, 'documents');
    const { lastDay, formerEnd } = await requireOpenTermination(tx, contractId);
    const gone = (await givenAway(tx, history, lastDay)).join(', ');
    if (gone) {
      refuse('given-away', {
        en: `The notice cannot be withdrawn: ${gone} went to someone else. Sign a new contract.`,
        pl: `Nie można cofnąć wypowiedzenia: ${gone} ma już innego właściciela. Zawrzyj nową umowę.`,
      });
    }
    const reopened = { where: { contractId, until: toDbDate(lastDay) }, data: { until: formerEnd } };
    await tx.numberHolding.updateMany(reopened);
    await tx.senderId.updateMany(reopened);
    await tx.contract.update({ where: { id: contractId }, data: { end: formerEnd } });
    await tx.termination.delete({ where: { contractId } });
    const text = letterText(await getSeller(tx), [
      `wypowiedzenie umowy ${ref} zostało cofnięte. Umowa trwa na dotychczasowych warunkach.`,
    ]);
    await sendLetter(tx, context, { subscriberId, subject: `Cofnięcie wypowiedzenia umowy ${ref}`, text });
    return {
      since: lastDay,
      action: 'contract.notice-withdrawn',
      summary: { en: `The notice on contract ${ref} is withdrawn`, pl: `Cofnięto wypowiedzenie umowy ${ref}` },
      before: { end: lastDay },
      after: { end: fromDbDate(formerEnd) },
    };
  });
}
