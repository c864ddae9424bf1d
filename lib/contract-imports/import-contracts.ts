import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Context } from '@/lib/audit/context';
import { earlier, type IsoDate } from '@/lib/calendar/dates';
import { findCallers } from '@/lib/calls/find-callers';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { inBatches } from '@/lib/db/bulk';
import { type Db, inTransaction, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { InputFile } from '@/lib/files/input-file';
import { lineOf } from '@/lib/files/refused-file';
import { Warnings } from '@/lib/files/warnings';
import { allTariffVersions, type TariffVersion } from '@/lib/tariffs/tariff-versions';
import { describeProblem, type Problem, refuseIfAny } from '@/lib/text/refusal';
import { inBoth, type Text } from '@/lib/text/text';
import { checkContractRows, type RowChecks } from './check-contract-rows';
import { findPackageArrears } from './find-package-arrears';
import { type ContractRow, readContractsFile } from './read-contracts-file';
import { storeContractRows } from './store-contract-rows';

export interface ContractsReport {
  /** New ones. */
  subscribers: number;
  contracts: number;
  warnings: Text[];
}

/** Each look for callers reads all the calls since the first start. */
const NUMBERS_AT_A_TIME = 25_000;

// Rows wait packed until the whole file has passed, at some fifty bytes each.
const pack = (rows: ContractRow[]) => deflateRawSync(JSON.stringify(rows), { level: 1 });
const unpack = (batch: Buffer) => JSON.parse(inflateRawSync(batch).toString()) as ContractRow[];

async function checkFile(tx: Transaction, context: Context, versions: TariffVersion[], file: InputFile) {
  const checks: RowChecks = { today: context.clock.today(), versions, claimed: new Map() };
  const reading = new Warnings();
  const problems: Problem[] = [];
  const tolerated: Text[] = [];
  const batches: Buffer[] = [];
  for await (const { rows, problems: unreadable } of readContractsFile(file, reading)) {
    problems.push(...unreadable);
    if (rows.length === 0) continue;
    const arrears = await findPackageArrears(tx, context, versions, rows);
    const breaches = await checkContractRows(tx, checks, rows);
    for (const { line, tolerable, ...breach } of [
      ...breaches,
      ...arrears.map((each) => ({ ...each, tolerable: true })),
    ]) {
      const problem = { ...breach, place: `${file.name}:${line}` };
      if (tolerable) tolerated.push(inBoth((locale) => describeProblem(problem, locale)));
      else problems.push(problem);
    }
    const outsidePackage = new Set(arrears.map(({ line }) => line));
    batches.push(pack(rows.map((row) => (outsidePackage.has(row.line) ? { ...row, energyUntil: null } : row))));
  }
  refuseIfAny(problems.sort((a, b) => lineOf(a) - lineOf(b)));
  return { batches, numbers: [...checks.claimed.keys()], warnings: [...reading.texts, ...tolerated] };
}

/** All or nothing; a refusal lists every error with its line. Calls parked for these numbers are then rated. */
export function importContracts(db: Db, context: Context, file: InputFile): Promise<ContractsReport> {
  return inTransaction(db, async (tx) => {
    await lock(tx, 'rating');
    const versions = await allTariffVersions(tx);
    const { batches, numbers, warnings } = await checkFile(tx, context, versions, file);

    const storing = { fileName: file.name, versions, newSubscriberIds: new Set<number>() };
    const contractIds: number[] = [];
    let since: IsoDate | null = null;
    for (const batch of batches) {
      const rows = unpack(batch);
      contractIds.push(...(await storeContractRows(tx, context, storing, rows)));
      for (const { start } of rows) since = earlier(start, since);
    }
    if (since !== null) {
      const affected = new Set(contractIds);
      for (const some of inBatches(numbers, NUMBERS_AT_A_TIME)) {
        for (const caller of await findCallers(tx, some, since)) affected.add(caller);
      }
      await rerateCalls(tx, [...affected], since);
    }
    return { subscribers: storing.newSubscriberIds.size, contracts: contractIds.length, warnings };
  });
}
