import type { Command } from 'commander';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { withDatabase } from '@/lib/db/open-database';
import { type Money, toAmount } from '@/lib/money/money';
import { dateArgument } from '../arguments';
import { printJson } from '../print';
import { commandContext } from '../run';

const shown = (amount: Money | null) => amount && toAmount(amount);

export function addQuoteTerminationCommand(program: Command): void {
  program
    .command('quote-termination <contract>')
    .description('what leaving early would cost; changes nothing')
    .option('--on <date>', 'the last day of service; today unless set', dateArgument)
    .option('--json', 'print the quote as JSON')
    .action(async (ref: string, { on = commandContext().clock.today(), json }: { on?: string; json?: boolean }) => {
      const quote = quoteTermination(await withDatabase((db) => loadHistory(db, { ref })), on);
      const amount = toAmount(quote.amount);
      const working = quote.working.map((line) => ({ text: line.text.en, amount: shown(line.amount) }));
      if (json)
        return printJson({
          contract: ref,
          on,
          ...quote,
          amount,
          byList: shown(quote.byList),
          cap: shown(quote.cap),
          working,
        });
      for (const line of working) console.log(line.amount === null ? line.text : `${line.text} = ${line.amount}`);
      console.log(`Charge: ${amount} ${quote.basis}${quote.applied === 'cap' ? ' (the legal cap)' : ''}`);
    });
}
