import type { Command } from 'commander';
import { readCallFile, type ReadCallOptions } from '@/lib/calls/formats/read-call-file';
import { rateFile } from '@/lib/calls/rate-file';
import { fileOnDisk } from '@/lib/files/input-file';
import { termsOf } from '@/lib/rating/terms';
import { readTariffFile, shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import { withCallFileOptions } from '../arguments';
import { printBytes, printRejections, printWarnings } from '../print';
import { EXIT } from '../run';

interface RateOptions extends Pick<ReadCallOptions, 'format' | 'timezone'> {
  plan: string;
  addon?: string[];
  source?: string;
  tariff?: string;
}

/** The one option that needs the database, whose code is loaded only then. */
async function optionsOfSource(name: string, chosen: ReadCallOptions): Promise<ReadCallOptions> {
  const { withDatabase } = await import('@/lib/db/open-database');
  const { sourceIdNamed } = await import('@/lib/call-imports/sources/call-source');
  const { readOptionsFor } = await import('@/lib/call-imports/sources/read-options');
  return withDatabase(async (db) => readOptionsFor(db, { ...chosen, sourceId: await sourceIdNamed(db, name) }));
}

export function addRateCommand(program: Command): void {
  withCallFileOptions(program.command('rate <file>'))
    .description("price a file as one contract's calls, with no database")
    .requiredOption('--plan <id>', 'such as callex-biuro')
    .option('--addon <id>', 'a pack that the contract has; may be repeated', (id, ids: string[] = []) => [...ids, id])
    .option('--tariff <file>', 'a tariff file that has the plan, instead of the shipped ones')
    .action(async (path: string, { plan, addon, tariff, source, ...chosen }: RateOptions) => {
      // Loaded apart, so that the thread loads nothing but pricing.
      const pricerOf = (await import('@/lib/calls/rated-file/pricing-thread')).startPricingThread();
      const terms = termsOf(tariff === undefined ? shippedTariffOfPlan(plan) : readTariffFile(tariff), plan, addon);
      const file = fileOnDisk(path);
      const options = source === undefined ? chosen : await optionsOfSource(source, chosen);
      const { batches, warnings } = await readCallFile(file, options);
      const { output, rejected, rejections } = await rateFile(pricerOf(terms), batches);
      if (rejected > 0) process.exitCode = EXIT.someRejected;
      printWarnings(warnings, file.name);
      printRejections(file.name, rejections, rejected);
      await printBytes(output);
    });
}
