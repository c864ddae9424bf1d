import type { IsoDate } from '@/lib/calendar/dates';
import { type Breach, checkHistory } from '@/lib/contracts/check-history';
import type { Transaction } from '@/lib/db/client';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { stockedClasses } from '@/lib/numbers/inventory';
import { unknownPlan } from '@/lib/tariffs/find-in-tariff';
import { type TariffVersion, versionForPlan } from '@/lib/tariffs/tariff-versions';
import { type ClaimedNumbers, findImportConflicts } from './find-import-conflicts';
import { findWithheldNumbers } from './find-withheld-numbers';
import { historyOfRow } from './history-of-row';
import type { ContractRow } from './read-contracts-file';

export interface RowChecks {
  today: IsoDate;
  versions: TariffVersion[];
  claimed: ClaimedNumbers;
}

function checkRow(row: ContractRow, versions: TariffVersion[], classes: Map<string, NumberClass>): Breach[] {
  const version = versionForPlan(versions, row.planId, row.signed);
  if (!version) {
    const problem = unknownPlan(
      row.planId,
      versions.map(({ tariff }) => tariff),
    );
    return [{ ...problem, tolerable: false }];
  }
  const breaches = checkHistory(historyOfRow(row, version, classes)).map((breach) =>
    breach.field === 'group' ? { ...breach, field: 'price_group' } : breach,
  );
  if (row.energyUntil !== null && !version.tariff.package) {
    const { en, pl } = version.tariff.name;
    const text = {
      en: `${en} has no energy package; leave it empty.`,
      pl: `Cennik ${pl} nie ma pakietu z energią; zostaw to pole puste.`,
    };
    breaches.push({ code: 'package-not-offered', field: 'energy_until', text, tolerable: false });
  }
  return breaches;
}

/** Holds a batch of rows to their price lists, to what is stored and to the batches before it. */
export async function checkContractRows(
  tx: Transaction,
  { today, versions, claimed }: RowChecks,
  rows: ContractRow[],
): Promise<(Breach & { line: number })[]> {
  const classes = await stockedClasses(
    tx,
    rows.flatMap(({ numbers }) => numbers),
  );
  const conflicts = [
    ...(await findImportConflicts(tx, rows, claimed)),
    ...(await findWithheldNumbers(tx, today, rows)),
  ];
  return [
    ...rows.flatMap((row) => checkRow(row, versions, classes).map((breach) => ({ ...breach, line: row.line }))),
    // The file tells what has happened already, and calls from a number in quarantine must still be billed.
    ...conflicts.map((conflict) => ({ ...conflict, tolerable: conflict.code === 'number-quarantine' })),
  ];
}
