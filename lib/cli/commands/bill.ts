import type { Command } from 'commander';
import { type BillResult, runBill } from '@/lib/billing/run-bill';
import { withDatabase } from '@/lib/db/open-database';
import { monthArgument } from '../arguments';
import { printJson } from '../print';
import { commandContext, EXIT } from '../run';

function toReport({ month, billRunId, invoices, corrections, documents, failures, held, net, vat, gross }: BillResult) {
  const dryRun = billRunId === null;
  return {
    month,
    dryRun,
    invoices,
    corrections,
    net,
    vat,
    gross,
    documents: documents.map(({ kind, number, subscriber, net, vat, gross }) => ({
      kind,
      number: dryRun ? null : number,
      subscriber,
      net,
      vat,
      gross,
    })),
    failures: failures.map(({ subscriber, reason }) => ({ subscriber, reason: reason.en })),
    held,
  };
}

export function addBillCommand(program: Command): void {
  program
    .command('bill')
    .description("invoice a month's fees, and all that is unbilled from earlier months")
    .argument('<month>', 'YYYY-MM', monthArgument)
    .option('--dry-run', 'show what would be issued, and issue nothing')
    .option('--json', 'print every document as JSON')
    .action(async (month: string, { dryRun, json }: { dryRun?: boolean; json?: boolean }) => {
      const report = toReport(
        await withDatabase((db) => runBill(db, commandContext(), { month, dryRun, sumsOnly: !json })),
      );
      for (const { subscriber, reason } of report.failures) console.error(`${subscriber} was not billed: ${reason}`);
      for (const subscriber of report.held) console.error(`${subscriber} is held back, and was not billed`);
      if (report.failures.length > 0) process.exitCode = EXIT.someRejected;
      if (json) return printJson(report);
      const { invoices, corrections, net, vat, gross } = report;
      const verb = dryRun ? 'would be issued' : 'issued';
      console.log(
        `${invoices} invoices and ${corrections} corrections ${verb}: net ${net}, VAT ${vat}, gross ${gross}`,
      );
    });
}
