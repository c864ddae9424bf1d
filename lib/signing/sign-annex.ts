import type { Context } from '@/lib/audit/context';
import { addDays, earlier, formatDate, type IsoDate, overlap } from '@/lib/calendar/dates';
import { type Agreement, type ContractHistory, termEndOf } from '@/lib/contract-history/history';
import { addPurchase, purchaseName } from '@/lib/contracts/add-purchase';
import { changeContract, type ContractTarget } from '@/lib/contracts/change-contract';
import { arrearsBarring } from '@/lib/contracts/energy-contract';
import { agreementText } from '@/lib/contracts/wording';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { Refusal, refuse } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { carryOver } from './carry-over';
import { agreementBefore, checkAnnexDates, checkAnnexTerms } from './check-annex';
import { type AgreementChoice, draftAgreement, requireLongTermAccepted } from './draft-agreement';
import type { SignedAgreement } from './sign-contract';
import { recordSigning } from './summary/record-signing';

export interface Annex extends Omit<AgreementChoice, 'termMonths'> {
  /** `keep` leaves the running term as it is. Any other starts a new term, and a new relief, on the day of signing. */
  termMonths: number | null | 'keep';
  from: IsoDate;
  /** A one-off service of the list being left, such as its fee for moving to a cheaper plan. */
  feeServiceId?: string | null;
}

function runningTerm(history: ContractHistory, from: IsoDate): Pick<Agreement, 'signed' | 'termMonths'> {
  const running = agreementBefore(history, from);
  if (from <= (termEndOf(running) ?? '')) return { signed: running.signed, termMonths: running.termMonths };
  const text = {
    en: `No fixed term runs on ${from}, so there is none to keep.`,
    pl: `${formatDate(from)} umowa nie jest już związana okresem, więc nie ma czego zachować.`,
  };
  return refuse('no-term-to-keep', text, 'term');
}

/** A new term under a running price guarantee gets the package's prices, so it must meet the package's conditions. */
async function checkPackage(tx: Transaction, context: Context, history: ContractHistory, annex: Agreement) {
  const until = termEndOf(annex);
  if (until === null || !history.guarantees.some((guarantee) => overlap(guarantee, { from: annex.from, until })))
    return;
  const problem = await arrearsBarring(tx, context, history.subscriberId, annex);
  if (!problem) return;
  const advice = {
    en: 'Sign once it is paid, or end the package first.',
    pl: 'Zawrzyj aneks po spłacie albo najpierw zakończ pakiet.',
  };
  throw new Refusal([{ ...problem, text: inBoth((locale) => `${problem.text[locale]} ${advice[locale]}`) }]);
}

/** A purchase is priced by the list in force on its date. */
function checkPurchases(history: ContractHistory, { from, tariff }: Agreement): void {
  const stranded = history.purchases.findLast(
    ({ date, serviceId }) => date >= from && !tariff.services.some(({ id }) => id === serviceId),
  );
  if (!stranded) return;
  const { en, pl } = purchaseName(history, stranded);
  const text = {
    en: `"${en}" is dated ${stranded.date}, and the new price list lacks it. Start the annex after that day.`,
    pl: `Pozycja „${pl}” ma datę ${formatDate(stranded.date)}, a nowy cennik jej nie zawiera. Zacznij aneks po tym dniu.`,
  };
  refuse('purchase-stranded', text, 'from');
}

/** Changes the plan, renews the term, or both. `notes` tell what became of add-ons and promotions. */
export function signAnnex(
  db: Db,
  context: Context,
  target: ContractTarget,
  request: Annex,
): Promise<SignedAgreement & { notes: Text[] }> {
  const { from, feeServiceId, signed: on = context.clock.today() } = request;
  const keepsTerm = request.termMonths === 'keep';
  const choice = { ...request, termMonths: request.termMonths === 'keep' ? null : request.termMonths };
  return inTransaction(db, async (tx) => {
    let notes: Text[] = [];
    let longTermAcceptedBy: string | null = null;
    let history = await changeContract(tx, context, target, async (_, before) => {
      checkAnnexDates(before, on, from);
      const drafted = await draftAgreement(tx, context, choice, from, 'from');
      const annex = keepsTerm ? { ...drafted, ...runningTerm(before, from) } : drafted;
      checkAnnexTerms(before, annex);
      checkPurchases(before, annex);
      if (!keepsTerm) await checkPackage(tx, context, before, annex);
      longTermAcceptedBy = requireLongTermAccepted(choice);

      notes = await carryOver(tx, before, annex);
      const { id, tariff, ...terms } = annex;
      await tx.agreement.create({
        data: { ...terms, signed: toDbDate(annex.signed), from: toDbDate(from), contractId: before.id },
      });
      const what = agreementText(annex, longTermAcceptedBy);
      const opening = {
        en: `Annex from ${from}: ${what.en}${keepsTerm ? ', the running term kept' : ''}.`,
        pl: `Aneks od ${formatDate(from)}: ${what.pl}${keepsTerm ? ', okres bez zmian' : ''}.`,
      };
      const { tariff: left, ...previous } = agreementBefore(before, from);
      return {
        action: 'contract.annexed',
        summary: inBoth((locale) => [opening, ...notes].map((text) => text[locale]).join(' ')),
        before: previous,
        after: { ...terms, on, keepsTerm, longTermAcceptedBy },
        since: from,
      };
    });
    if (feeServiceId) {
      const fee = { serviceId: feeServiceId, date: earlier(on, addDays(from, -1)) };
      history = await addPurchase(tx, context, { contractId: history.id }, fee);
    }
    const summary = await recordSigning(tx, context, history, { on, from, keepsTerm, longTermAcceptedBy });
    return { history, summary, notes };
  });
}
