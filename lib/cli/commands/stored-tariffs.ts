import type { Command } from 'commander';
import type { IsoDate } from '@/lib/calendar/dates';
import { withDatabase } from '@/lib/db/open-database';
import { publishTariff } from '@/lib/tariff-drafts/publish';
import { countContractsOn } from '@/lib/tariff-drafts/reach';
import { requireTariff } from '@/lib/tariffs/require-tariff';
import { readTariffFile } from '@/lib/tariffs/tariff-files';
import { writeTariff } from '@/lib/tariffs/write-tariff';
import { dateArgument } from '../arguments';
import { printAll } from '../print';
import { commandContext } from '../run';

async function publish(file: string): Promise<void> {
  const tariff = readTariffFile(file);
  await withDatabase(async (db) => {
    const { reach } = await publishTariff(db, commandContext(), tariff);
    const until = reach.supersededOn ? ` and before ${reach.supersededOn}` : '';
    console.log(`Published ${tariff.id} for contracts and annexes signed on or after ${tariff.validFrom}${until}.`);
    if (reach.kind === 'first') return;
    const way =
      reach.kind === 'mend' ? "They can be moved on the version's page." : 'An annex brings one to this version.';
    console.log(`Contracts that stay on their versions: ${await countContractsOn(db, reach.versionIds)}. ${way}`);
  });
}

export function addStoredTariffCommands(tariffs: Command): void {
  tariffs
    .command('export <id>')
    .description('print the newest version of a tariff as a file, with its rate decks')
    .option('--on <date>', 'the version that is sold on this day instead', dateArgument)
    .action((id: string, { on }: { on?: IsoDate }) =>
      withDatabase(async (db) => printAll([writeTariff(await requireTariff(db, id, on))])),
    );
  tariffs.command('publish <file>').description('add a tariff file as a new tariff or version').action(publish);
}
