import { readContractsFile } from '@/lib/contract-imports/read-contracts-file';
import { fileInMemory } from '@/lib/files/input-file';
import { Warnings } from '@/lib/files/warnings';

/** All the batches of a contracts file together. */
export async function readContracts(content) {
  const [rows, problems, warnings] = [[], [], new Warnings()];
  for await (const batch of readContractsFile(fileInMemory('umowy.csv', content), warnings)) {
    rows.push(...batch.rows);
    problems.push(...batch.problems);
  }
  return { rows, problems, warnings: warnings.texts };
}
