import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import type { Db } from '@/lib/db/client';
import { fromDbDate, toDbDate } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import type { LoanOutcome } from '@/lib/db/generated/enums';
import { refuse } from '@/lib/text/refusal';
import { addPurchase, serviceWithRole } from './add-purchase';
import { changeContract, type ContractTarget } from './change-contract';
import { entryOf, requireInService } from './check-input';

export interface Loan {
  id: number;
  device: string;
  lentOn: IsoDate;
  closedOn: IsoDate | null;
  outcome: LoanOutcome | null;
}

export async function listLoans(db: Db, contractId: number): Promise<Loan[]> {
  const rows = await db.deviceLoan.findMany({ where: { contractId }, orderBy: { id: 'asc' } });
  return rows.map((row) => ({ ...row, lentOn: fromDbDate(row.lentOn), closedOn: fromDbDate(row.closedOn) }));
}

/** Contracts that have ended with a device still out. */
export function withDevicesOverdue(today: IsoDate): Prisma.ContractWhereInput {
  return { end: { lt: toDbDate(today) }, loans: { some: { outcome: null } } };
}

export function lendDevice(
  db: Db,
  context: Context,
  target: ContractTarget,
  { device, on }: { device: string; on: IsoDate },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    // A device is often handed over at signing, before service starts.
    requireInService({ ...history, start: history.agreements[0].signed }, on, 'on');
    await tx.deviceLoan.create({ data: { contractId: history.id, device, lentOn: toDbDate(on) } });
    return {
      action: 'contract.device-lent',
      summary: { en: `Lent on ${on}: ${device}`, pl: `Wypożyczono ${formatDate(on)}: ${device}` },
      after: { device, on },
      since: on,
    };
  });
}

/** A lost or damaged device costs the list's penalty, where it has one. */
export function closeLoan(
  db: Db,
  context: Context,
  target: ContractTarget,
  { loanId, on, outcome }: { loanId: number; on: IsoDate; outcome: LoanOutcome },
): Promise<ContractHistory> {
  return changeContract(db, context, target, async (tx, history) => {
    const loan = entryOf(await listLoans(tx, history.id), loanId);
    const { device, lentOn } = loan;
    if (loan.outcome) {
      refuse('loan-closed', { en: 'This loan is settled already.', pl: 'To wypożyczenie jest już rozliczone.' });
    }
    if (on < lentOn) {
      const text = {
        en: `The device was lent on ${lentOn}; choose that day or a later one.`,
        pl: `Urządzenie wypożyczono ${formatDate(lentOn)}. Wybierz ten dzień lub późniejszy.`,
      };
      refuse('before-loan', text, 'on');
    }
    await tx.deviceLoan.update({ where: { id: loanId }, data: { closedOn: toDbDate(on), outcome } });
    const penalty = outcome === 'lost' && serviceWithRole(agreementOn(history, on).tariff, 'loan-penalty');
    if (penalty) {
      await addPurchase(tx, context, { contractId: history.id }, { serviceId: penalty.id, date: on, detail: device });
    }
    const summary =
      outcome === 'returned'
        ? { en: `Returned on ${on}: ${device}`, pl: `Zwrócono ${formatDate(on)}: ${device}` }
        : {
            en: `Damaged or not returned, as of ${on}: ${device}`,
            pl: `Uszkodzone lub niezwrócone (${formatDate(on)}): ${device}`,
          };
    return { action: `contract.device-${outcome}`, summary, before: loan, after: { on, outcome }, since: on };
  });
}
