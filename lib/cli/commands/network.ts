import type { Command } from 'commander';
import type { IsoDate } from '@/lib/calendar/dates';
import { withDatabase } from '@/lib/db/open-database';
import { findNetwork, type FoundNetwork } from '@/lib/networks/find-network';
import { readNumber } from '@/lib/numbers/number-block';
import { dateArgument } from '../arguments';
import { printJson } from '../print';
import { commandContext } from '../run';

const UNKNOWN = { network: null, source: null, operator: null, portedOn: null };

function describe({ network, source, operator, portedOn }: FoundNetwork): string {
  const why = {
    own: 'held by a contract',
    ported: `ported to ${operator} on ${portedOn}`,
    range: `in a range of ${operator}`,
    'built-in': 'by the built-in table of mobile ranges',
  };
  return `${network}, ${why[source]}`;
}

async function lookUp(typed: string, options: { on?: IsoDate; json?: boolean }): Promise<void> {
  const [number, day] = [readNumber(typed), options.on ?? commandContext().clock.today()];
  const found = await withDatabase((db) => findNetwork(db, number, day));
  if (options.json) printJson({ number, on: day, ...(found ?? UNKNOWN) });
  else console.log(`${number} on ${day}: ${found ? describe(found) : 'no table lists it'}`);
}

export function addNetworkCommand(program: Command): void {
  program
    .command('network <number>')
    .description('the network by which a call to a number is rated')
    .option('--on <date>', 'instead of today', dateArgument)
    .option('--json', 'print the answer as JSON')
    .action(lookUp);
}
