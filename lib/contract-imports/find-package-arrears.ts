import type { Context } from '@/lib/audit/context';
import { arrearsBarring } from '@/lib/contracts/energy-contract';
import type { Transaction } from '@/lib/db/client';
import { type TariffVersion, versionForPlan } from '@/lib/tariffs/tariff-versions';
import { inBoth } from '@/lib/text/text';
import type { RowProblem } from './find-import-conflicts';
import type { ContractRow } from './read-contracts-file';

const OUTCOME = {
  en: 'The contract is billed outside the package.',
  pl: 'Umowa będzie rozliczana poza pakietem.',
};

/** Rows that cannot have their package's prices, since these books show arrears on the day of signing. */
export async function findPackageArrears(
  tx: Transaction,
  context: Context,
  versions: TariffVersion[],
  rows: ContractRow[],
): Promise<RowProblem[]> {
  const inPackage = rows.filter(({ termMonths, energyUntil }) => termMonths !== null && energyUntil !== null);
  const known = await tx.$queryRaw<{ ref: string; id: number }[]>`
    SELECT ref, id FROM "Subscriber" WHERE ref = ANY(${inPackage.map(({ subscriberRef }) => subscriberRef)})`;
  const idOf = new Map(known.map(({ ref, id }) => [ref, id]));
  const problems: RowProblem[] = [];
  for (const { line, subscriberRef, planId, signed } of inPackage) {
    const [id, tariff] = [idOf.get(subscriberRef), versionForPlan(versions, planId, signed)?.tariff];
    const problem = tariff && id !== undefined && (await arrearsBarring(tx, context, id, { tariff, signed }));
    if (!problem) continue;
    const text = inBoth((locale) => `${problem.text[locale]} ${OUTCOME[locale]}`);
    problems.push({ ...problem, line, field: 'energy_until', text });
  }
  return problems;
}
