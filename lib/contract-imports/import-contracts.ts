import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { earlier } from '@/lib/calendar/dates';
import { findCallers } from '@/lib/calls/find-callers';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import type { ContractHistory } from '@/lib/contract-history/history';
import { type Breach, checkHistory } from '@/lib/contracts/check-history';
import { insertContracts } from '@/lib/contracts/insert-contracts';
import { insertRows } from '@/lib/db/bulk';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { InputFile } from '@/lib/files/input-file';
import { lineOf } from '@/lib/files/refused-file';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { dropReservations, stockedClasses } from '@/lib/numbers/inventory';
import { unknownPlan } from '@/lib/tariffs/find-in-tariff';
import { allTariffVersions, type TariffVersion, versionForPlan } from '@/lib/tariffs/tariff-versions';
import { describeProblem, refuseIfAny } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { findImportConflicts } from './find-import-conflicts';
import { findWithheldNumbers } from './find-withheld-numbers';
import { historyOfRow } from './history-of-row';
import { type ContractRow, readContractsFile } from './read-contracts-file';

export interface ContractsReport {
  /** New ones. */
  subscribers: number;
  contracts: number;
  warnings: Text[];
}

function checkRow(
  row: ContractRow,
  versions: TariffVersion[],
  classes: Map<string, NumberClass>,
): { history?: ContractHistory; breaches: Breach[] } {
  const version = versionForPlan(versions, row.planId, row.signed);
  if (!version) {
    const problem = unknownPlan(
      row.planId,
      versions.map(({ tariff }) => tariff),
    );
    return { breaches: [{ ...problem, tolerable: false }] };
  }
  const history = historyOfRow(row, version, classes);
  const breaches = checkHistory(history);
  if (row.energyUntil !== null && !version.tariff.package) {
    const { en, pl } = version.tariff.name;
    const text = {
      en: `${en} has no energy package; leave it empty.`,
      pl: `Cennik ${pl} nie ma pakietu z energią; zostaw to pole puste.`,
    };
    breaches.push({ code: 'package-not-offered', field: 'energy_until', text, tolerable: false });
  }
  return { history, breaches };
}

/** Gives every subscriber's id by reference, and the number of new ones. */
async function addSubscribers(tx: Transaction, rows: ContractRow[]) {
  const details = new Map<string, ContractRow['details'] & Pick<ContractRow, 'eInvoiceConsent'> & { ref: string }>();
  for (const { subscriberRef: ref, ...row } of rows) {
    details.set(ref, {
      ...row.details,
      ref,
      eInvoiceConsent: row.eInvoiceConsent ?? details.get(ref)?.eInvoiceConsent ?? null,
    });
  }
  const query = { where: { ref: { in: [...details.keys()] } }, select: { id: true, ref: true } };
  for (const { ref } of await tx.subscriber.findMany(query)) details.delete(ref);
  await insertRows(tx, 'Subscriber', [...details.values()]);
  return { ids: new Map((await tx.subscriber.findMany(query)).map(({ id, ref }) => [ref, id])), added: details.size };
}

/** All or nothing; a refusal lists every error with its line. Calls parked for these numbers are then rated. */
export async function importContracts(db: Db, context: Context, file: InputFile): Promise<ContractsReport> {
  const { rows, problems, warnings } = await readContractsFile(file);
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const versions = await allTariffVersions(tx);
    const today = context.clock.today();
    const classes = await stockedClasses(
      tx,
      rows.flatMap(({ numbers }) => numbers),
    );
    const checked = rows.map((row) => ({ row, ...checkRow(row, versions, classes) }));
    for (const { row, breaches } of checked) {
      for (const { tolerable, ...breach } of breaches) {
        const problem = { ...breach, place: `${file.name}:${row.line}` };
        if (tolerable) warnings.push(inBoth((locale) => describeProblem(problem, locale)));
        else problems.push(problem);
      }
    }
    const conflicts = [...(await findImportConflicts(tx, rows)), ...(await findWithheldNumbers(tx, today, rows))];
    for (const { line, ...conflict } of conflicts) {
      const problem = { ...conflict, place: `${file.name}:${line}` };
      // The file tells what has happened already, and calls from such a number must still be billed.
      if (conflict.code === 'number-quarantine') warnings.push(inBoth((locale) => describeProblem(problem, locale)));
      else problems.push(problem);
    }
    refuseIfAny(problems.sort((a, b) => lineOf(a) - lineOf(b)));

    const subscribers = await addSubscribers(tx, rows);
    const histories = checked.flatMap(({ row, history }) =>
      history ? [{ ...history, subscriberId: subscribers.ids.get(row.subscriberRef) as number }] : [],
    );
    const contractIds = await insertContracts(tx, histories);
    await dropReservations(
      tx,
      rows.flatMap(({ numbers, end }) => ((end ?? today) >= today ? numbers : [])),
    );
    const events = histories.map(({ ref, subscriberId, start, end, agreements }, index) => ({
      action: 'contract.imported',
      after: { planId: agreements[0].planId, start, end },
      summary: {
        en: `Contract ${ref} imported from ${file.name}`,
        pl: `Umowa ${ref} zaimportowana z pliku ${file.name}`,
      },
      subscriberId,
      contractId: contractIds[index],
    }));
    await recordAudit(tx, context, events);
    if (histories.length > 0) {
      const since = histories.map(({ start }) => start).reduce(earlier);
      const numbers = histories.flatMap((history) => history.numbers.map(({ number }) => number));
      await rerateCalls(tx, [...contractIds, ...(await findCallers(tx, numbers, since))], since);
    }
    return { subscribers: subscribers.added, contracts: contractIds.length, warnings };
  });
}
