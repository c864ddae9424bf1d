import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '@/lib/config/package-path';

/** Only the command that is asked for is loaded, so that `rate` does not wait for Prisma or Next. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => unknown>>([
  ['serve', async () => (await import('./commands/serve')).addServeCommand],
  ['demo', async () => (await import('./commands/demo')).addDemoCommand],
  ['worker', async () => (await import('./commands/worker')).addWorkerCommand],
  ['render-pdfs', async () => (await import('./commands/render-pdfs')).addRenderPdfsCommand],
  ['init', async () => (await import('./commands/init')).addInitCommand],
  ['rate', async () => (await import('./commands/rate')).addRateCommand],
  ['import', async () => (await import('./commands/import')).addImportCommand],
  ['bill', async () => (await import('./commands/bill')).addBillCommand],
  ['send', async () => (await import('./commands/send')).addSendCommand],
  ['daily', async () => (await import('./commands/daily')).addDailyCommand],
  ['quote-termination', async () => (await import('./commands/quote-termination')).addQuoteTerminationCommand],
  ['balance', async () => (await import('./commands/balance')).addBalanceCommand],
  ['export', async () => (await import('./commands/export')).addExportCommand],
  ['check', async () => (await import('./commands/check')).addCheckCommand],
  ['backup', async () => (await import('./commands/backup')).addBackupCommand],
  ['restore', async () => (await import('./commands/restore')).addRestoreCommand],
  ['recover-admin', async () => (await import('./commands/recover-admin')).addRecoverAdminCommand],
  ['retention', async () => (await import('./commands/retention')).addRetentionCommand],
  ['api-key', async () => (await import('./commands/api-key')).addApiKeyCommand],
  ['network', async () => (await import('./commands/network')).addNetworkCommand],
  ['tariffs', async () => (await import('./commands/tariffs')).addTariffsCommand],
]);

export async function buildProgram(commandName = ''): Promise<Command> {
  const manifest = readFileSync(packagePath('package.json'), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('impuls')
    .description(description)
    .version(version)
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();
  const wanted = COMMANDS.get(commandName);
  for (const load of wanted ? [wanted] : COMMANDS.values()) (await load())(program);
  return program;
}
